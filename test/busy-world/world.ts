// What happens around the user, on a clock that only the test moves. Late answers and the controls'
// own timers come due by the seed, so a run is the same on a fast machine and on a slow one.
import { nextFrame } from '@open-wc/testing';
import { resetMouse } from '../support/input.js';

/** Raise this to search further. Each scene then runs that many times as many seeds. */
const DEPTH = 1;

/** Longer timers belong to the test runner, and timers without a delay do not depend on speed. */
const LONGEST_HELD_MS = 2000;

const realSetTimeout = window.setTimeout.bind(window);
const realClearTimeout = window.clearTimeout.bind(window);

/** A number from 0 up to 1 that depends on the text alone. */
function hash(text) {
  let state = 0x811c9dc5;
  for (const character of text) {
    state = Math.imul(state ^ character.codePointAt(0), 0x9e3779b1);
    state ^= state >>> 15;
  }
  return (Math.imul(state, 0x85ebca6b) >>> 0) / 2 ** 32;
}

const nextTask = () => new Promise((resolve) => realSetTimeout(resolve));

export class World {
  now = 0;
  steps = [];
  /** What the application may do at any moment, by name. Each returns words for the log. */
  disturbances = {};
  /** The control whose drawing is awaited. */
  control;
  #agenda = [];
  #draws = 0;
  #timers = 0;

  constructor(readonly seed) {}

  random = () => hash(`${this.seed} ${this.#draws++}`);
  chance = (odds) => this.random() < odds;
  pick = (list) => list[Math.floor(this.random() * list.length)];
  shuffle = (list) =>
    list
      .map((entry) => [this.random(), entry])
      .sort(([a], [b]) => a - b)
      .map(([, entry]) => entry);

  /** Whether this run has a trait. Runs that lack some keep one fault from hiding the next. */
  has = (trait, odds = 0.7) => hash(`${trait} ${this.seed}`) < odds;

  log(step) {
    this.steps.push(`${String(this.now).padStart(6)} ms  ${step}`);
  }

  /**
   * A promise of what `answer` returns or throws, up to `longest` ms from now. The delay depends on
   * the question and not on how many came before, which varies with the frames that were drawn.
   * A `background` answer is one that a user does not wait for.
   */
  later(question, answer, { longest = 400, background = false, quiet = false } = {}) {
    const delay = 1 + Math.floor(hash(`${this.seed} ${this.now} ${question}`) * longest);
    return new Promise((resolve) => {
      this.#agenda.push({ due: this.now + delay, background, run: resolve });
    }).then(() => {
      if (!quiet) this.log(`  answer to ${question}, after ${delay} ms`);
      return answer();
    });
  }

  /** Lets time pass, in which the application may do one thing. */
  async pass(duration) {
    await this.#advance(this.now + duration);
    const names = Object.keys(this.disturbances).filter((name) => this.has(name));
    if (!this.chance(0.4) || !names.length) return;
    const done = this.disturbances[this.pick(names)]();
    if (done) this.log(`  ${done}`);
    await this.#settle();
  }

  /** Waits for every answer, or for all but those in the background, and for the screen. */
  async rest({ background = false } = {}) {
    for (let round = 0; round < 100; round++) {
      await this.#settle();
      await nextFrame();
      await this.#settle();
      const awaited = () => this.#agenda.filter((event) => background || !event.background);
      if (!awaited().length) return;
      for (let turn = 0; turn < 20 && awaited().length; turn++)
        await this.#advance(Math.max(...awaited().map(({ due }) => due)));
    }
    throw new Error('The control never stops asking.');
  }

  holdTimers() {
    window.setTimeout = (run, delay, ...rest) => {
      if (!(delay > 0 && delay <= LONGEST_HELD_MS)) return realSetTimeout(run, delay, ...rest);
      const id = -++this.#timers;
      this.#agenda.push({ id, due: this.now + Math.ceil(delay), run: () => run(...rest) });
      return id;
    };
    window.clearTimeout = (id) => {
      if (id < 0) this.#agenda = this.#agenda.filter((event) => event.id !== id);
      else realClearTimeout(id);
    };
  }

  async #advance(until) {
    let hasRun = false;
    for (;;) {
      const [event] = this.#agenda.sort((a, b) => a.due - b.due);
      if (!event || event.due > until) break;
      this.#agenda.shift();
      this.now = event.due;
      event.run();
      hasRun = true;
      await afterMicrotasks();
    }
    this.now = until;
    if (hasRun) await this.#settle();
  }

  async #settle() {
    await nextTask();
    while (!(await this.control.updateComplete));
  }
}

/** Unlike a timer, a message is not slowed down when many follow one another. */
function afterMicrotasks() {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

afterEach(async () => {
  Object.assign(window, { setTimeout: realSetTimeout, clearTimeout: realClearTimeout });
  await resetMouse();
});

/**
 * Plays a scene once for each seed. `play(world)` resolves to `{ entered, landed, due }`: how many
 * values the user entered, how many were stored, and how many the application had no reason to
 * refuse. A control that refuses everything breaks no rule, so most values must land too.
 */
export function scene(name, seeds, play) {
  describe(name, () => {
    const tallies = [];
    for (let seed = 1; seed <= seeds * DEPTH; seed++) {
      it(`keeps every value with seed ${seed}`, async function () {
        this.timeout(120_000);
        const world = new World(`${name} ${seed}`);
        world.holdTimers();
        try {
          tallies.push(await play(world));
        } catch (error) {
          error.message += `\nSeed ${seed} of "${name}":\n${world.steps.join('\n')}`;
          throw error;
        }
      });
    }

    it('stores most values', () => {
      const [entered, landed, due] = ['entered', 'landed', 'due'].map((count) =>
        tallies.reduce((sum, tally) => sum + tally[count], 0),
      );
      if (!(landed > entered / 2 && landed >= due * 0.9))
        throw new Error(`${landed} of ${entered} values landed, and ${due} were due to.`);
    });
  });
}
