import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { memo } from '../collection-view/memo.js';
import { CLOSE, icon } from '../element/icons.js';
import { highlight } from '../element/list/highlight.js';
import { windowOf } from '../element/window.js';
import type { XComboBox } from './combo-box.js';

/** More than fit in any field. */
const MOST_DRAWN = 30;
/** Pixels between chips, and pixels kept for typing; both as in the styles. */
const GAP = 4;
const TEXT_ROOM = 56;

/** The values of a `multiple` box, on one line: those that do not fit are counted as "+3". */
export class Chips<T> implements ReactiveController {
  /** The chip that the arrow keys have reached. */
  private current = -1;
  private shown = 0;
  private labels: string[] = [];
  private observer?: ResizeObserver;
  private readonly fitted = memo<void>();

  constructor(private readonly host: XComboBox<T>) {
    host.addController(this);
  }

  /** The value in words, for screen readers. */
  get summary(): string {
    const { chosen, words } = this.host;
    const count = chosen.keys.length;
    return `${words.say('comboSelectedCount', { count })}: ${this.labels.join(', ')}`;
  }

  /** `sideways` is 1 or -1 for the arrow keys, in reading order. Returns whether the key was used. */
  handleKey(key: string, sideways: number): boolean {
    const { host, current } = this;
    const { keys } = host.chosen;
    this.release();
    if (!host.multiple || host.text || !keys.length) return false;
    if (key === 'Backspace' || (key === 'Delete' && current >= 0)) {
      host.picker.remove(keys.at(current));
      return true;
    }
    if (!sideways || (sideways > 0 && current < 0)) return false;
    const next = Math.max(0, (current < 0 ? this.shown : current) + sideways);
    if (next >= this.shown) return true;
    this.current = next;
    host.live.announce(host.words.say('comboRemove', { label: this.labels[next] }));
    host.requestUpdate();
    return true;
  }

  readonly release = (): void => {
    if (this.current >= 0) this.host.requestUpdate();
    this.current = -1;
  };

  render(): TemplateResult {
    const { chosen, words, picker, isLocked } = this.host;
    const keys = chosen.keys.slice(0, MOST_DRAWN);
    this.labels = keys.map((key) => highlight(chosen.labelOf(key)) as string);
    const chips = this.labels.map((label, index) => {
      const remove = (event: Event): void => {
        event.preventDefault();
        picker.remove(keys[index]);
      };
      const button = html`<button
        class="icon-button"
        tabindex="-1"
        aria-label=${words.say('comboRemove', { label })}
        @click=${remove}
      >
        ${icon(CLOSE)}
      </button>`;
      return html`<span class="chip ${index === this.current ? 'current' : ''}" part="chip"
        ><span class="text">${label}</span>${isLocked ? nothing : button}</span
      >`;
    });
    return html`${chips}<span class="chip more" part="more"></span>`;
  }

  hostUpdated(): void {
    const { host } = this;
    if (!host.multiple || !host.isConnected) return;
    if (!this.observer) {
      this.observer = new (windowOf(host).ResizeObserver)(() => this.fit());
      this.observer.observe(host.renderRoot.querySelector('.content')!);
    }
    const more = host.renderRoot.querySelector('.more');
    this.fitted([more, host.chosen.keys, host.words.lang, host.isLocked, ...this.labels], () =>
      this.fit(),
    );
  }

  hostDisconnected(): void {
    this.observer?.disconnect();
    this.observer = undefined;
  }

  private fit(): void {
    const { renderRoot, chosen, words } = this.host;
    const chips = [...renderRoot.querySelectorAll<HTMLElement>('.chip')];
    const more = chips.pop();
    if (!more) return;
    const total = chosen.keys.length;
    const countRest = (count: number): void => {
      more.textContent = words.say('comboMore', { count });
      more.hidden = !count;
    };
    countRest(total);
    for (const chip of chips) chip.hidden = false;
    let room = more.parentElement!.clientWidth - TEXT_ROOM;
    const fitting = chips.filter((chip, index) => {
      room -= chip.offsetWidth + GAP;
      return room >= (index === total - 1 ? 0 : more.offsetWidth + GAP);
    });
    this.shown = room >= 0 && chips.length === total ? total : Math.min(total, fitting.length || 1);
    chips.forEach((chip, index) => (chip.hidden = index >= this.shown));
    countRest(total - this.shown);
  }
}
