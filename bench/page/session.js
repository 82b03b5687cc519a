// Drives one library in one page. Node calls these functions through the global `session`.
import { parseTimes, ROW_HEIGHT } from './data.js';
import { turnWheel } from './dom.js';
import { onScreen, overhead, pause, timeUntil } from './frames.js';

/** A page of rows: the viewport less the header. */
const PAGE_ROWS = 19;

/** So many rows must be right after a scroll; the rest depends on the header's height. */
const SCROLLED_ROWS = 17;

/** The rest before an action, so that it does not pay for the one before it. */
const REST_MS = 120;

export function startSession(library) {
  let items;
  let given;
  let control;

  const shown = () => (control ? onScreen(control.cells()) : []);
  const names = () => shown().map(({ text }) => text);

  function checkRowHeight() {
    const rows = shown();
    const height = (rows.at(-1).top - rows[0].top) / (rows.length - 1);
    if (Math.abs(height - ROW_HEIGHT) > 0.5) throw new Error(`Rows are ${height} pixels high.`);
  }

  async function mount() {
    document.body.replaceChildren();
    control = library.mount(document.body, given);
    await control.ready;
  }

  /** Where in the data the rows on screen start, looking on from `from`; -1 if they are no run of it. */
  function placeOfRows(from) {
    const texts = names();
    if (texts.length < SCROLLED_ROWS) return -1;
    for (let at = from; at < from + 10 * PAGE_ROWS; at++) {
      if (texts.every((text, row) => text === items[at + row].name)) return at;
    }
    return -1;
  }

  globalThis.session = {
    names,

    async load(url, times) {
      items = parseTimes(await (await fetch(url)).text(), times);
      given = library.prepare?.(items) ?? items;
    },

    /** Times one call of the library's adapter, until `rows` are the first on screen. */
    async act({ call, args = [], rows }) {
      await pause(REST_MS);
      return timeUntil(
        () => (call === 'mount' ? mount() : control[call](...args)),
        () => {
          // Measuring the cells would slow a library that draws frames while it works.
          const cells = [...(control?.cells() ?? [])];
          if (!cells.some((cell) => cell.textContent.trim() === rows[0])) return false;
          const texts = names();
          return rows.every((text, row) => texts[row] === text);
        },
      );
    },

    async check({ call, count }) {
      if (call === 'mount') checkRowHeight();
      const actual = count === undefined ? count : await control.count();
      if (actual !== count) throw new Error(`Expected a count of ${count}, got ${actual}.`);
    },

    /** Scrolls down page by page, each time until the rows are right. Returns the time spent looking. */
    async scroll(pages) {
      const scroller = control.scroller();
      overhead.milliseconds = 0;
      let place = 0;
      for (let page = 0; page < pages;) {
        const deadline = performance.now() + (library.repeatWheelAfter ?? Infinity);
        let reached;
        await timeUntil(
          () => turnWheel(scroller, PAGE_ROWS * ROW_HEIGHT),
          () => (reached = placeOfRows(place + PAGE_ROWS - 3)) >= 0 || performance.now() > deadline,
        );
        if (reached < 0) continue;
        place = reached;
        page++;
      }
      // Work that a library puts off until scrolling ends counts too.
      await pause(300);
      return overhead.milliseconds;
    },

    async scrollBack() {
      await timeUntil(
        () => turnWheel(control.scroller(), -1e6),
        () => placeOfRows(0) === 0,
      );
    },
  };
}
