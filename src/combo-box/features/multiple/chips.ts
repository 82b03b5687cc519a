import { html, nothing } from 'lit';
import { memo } from '../../../rows/memo.js';
import { CLOSE, icon } from '../../../element/icons.js';
import { highlight } from '../../../element/list/highlight.js';
import type { Words } from '../../../element/strings/words.js';
import { windowOf } from '../../../element/window.js';
import type { ComboContext } from '../../core/context.js';
import type { KeyPress } from '../../core/points.js';
import type { multipleWords } from './words.js';

/** More than fit in any field. */
const MOST_DRAWN = 30;
/** Pixels between chips, and pixels kept for typing; both as in the styles. */
const GAP = 4;
const TEXT_ROOM = 56;

/** The values of a `multiple` box, on one line: those that do not fit are counted as "+3". */
export class Chips {
  /** The chip that the arrow keys have reached. */
  private current = -1;
  private shown = 0;
  private labels: string[] = [];
  private observer?: ResizeObserver;
  private readonly fitted = memo<void>();

  constructor(
    private readonly box: ComboContext,
    private readonly words: Words<keyof typeof multipleWords>,
  ) {}

  /** The value in words, for screen readers. */
  summary(): string {
    const { words } = this;
    const { value, props } = this.box;
    const count = value.keys.length;
    if (!props.multiple || !count) return '';
    return `${words.say('comboSelectedCount', { count })}: ${this.labels.join(', ')}`;
  }

  /** Returns whether the key was used. */
  handleKey({ key, sideways }: KeyPress): boolean {
    const { box, current } = this;
    const { keys } = box.value;
    this.release();
    if (!box.props.multiple || box.field.text || !keys.length) return false;
    if (key === 'Backspace' || (key === 'Delete' && current >= 0)) {
      box.picker.remove(keys.at(current));
      return true;
    }
    if (!sideways || (sideways > 0 && current < 0)) return false;
    const next = Math.max(0, (current < 0 ? this.shown : current) + sideways);
    if (next >= this.shown) return true;
    this.current = next;
    box.live.announce(this.words.say('comboRemove', { label: this.labels[next] }));
    box.requestUpdate();
    return true;
  }

  private readonly release = (): void => {
    if (this.current >= 0) this.box.requestUpdate();
    this.current = -1;
  };

  render(): unknown {
    const { words } = this;
    const { value, picker, field, props } = this.box;
    if (!props.multiple) return nothing;
    const keys = value.keys.slice(0, MOST_DRAWN);
    this.labels = keys.map((key) => highlight(value.labelOf(key)) as string);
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
        ><span class="text">${label}</span>${field.isLocked ? nothing : button}</span
      >`;
    });
    return html`${chips}<span class="chip more" part="more"></span>`;
  }

  /** Hides the chips that do not fit, now and whenever the field's width changes. */
  keepFitted(): void {
    const { box } = this;
    if (!box.props.multiple || !box.isConnected) return;
    if (!this.observer) {
      this.observer = new (windowOf(box.dom).ResizeObserver)(() => this.fit());
      const content = box.dom.renderRoot.querySelector('.content')!;
      this.observer.observe(content);
      content.parentElement!.addEventListener('focusout', this.release);
    }
    const more = box.dom.renderRoot.querySelector('.more');
    this.fitted([more, box.value.keys, box.words.lang, box.field.isLocked, ...this.labels], () =>
      this.fit(),
    );
  }

  stop(): void {
    this.observer?.disconnect();
    this.observer = undefined;
  }

  private fit(): void {
    const { words } = this;
    const { dom, value } = this.box;
    const chips = [...dom.renderRoot.querySelectorAll<HTMLElement>('.chip')];
    const more = chips.pop();
    if (!more) return;
    const total = value.keys.length;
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
