import { html, type ReactiveController, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { point } from '../../../element/features/point.js';
import { showPopup } from '../../../element/popup.js';
import type { GridContext } from '../../core/context.js';
import type { Cells } from '../cells/cells.js';
import type { RowMarks } from './marks.js';

interface Reason {
  anchor?: HTMLElement;
  text?: string;
}

/** While an editor is open: its cell, and why its value was refused. */
export const editorReason = point<() => Reason | undefined>('editorReason');

/** The reason beside the open editor, or beside the focused cell of an invalid row. */
export class ReasonPopup implements ReactiveController {
  private readonly popup = createRef<HTMLElement>();
  private shown?: Reason & { hide(): void };
  private announced?: string;
  private listening?: AbortController;

  constructor(
    private readonly grid: GridContext,
    private readonly cells: Cells,
    private readonly marks: RowMarks,
  ) {
    grid.dom.addController(this);
  }

  hostConnected(): void {
    const { renderRoot } = this.grid.dom;
    const { signal } = (this.listening = new AbortController());
    renderRoot.addEventListener('focusin', () => queueMicrotask(this.refresh), { signal });
    renderRoot.addEventListener('focusout', () => setTimeout(this.refresh), { signal });
  }

  hostDisconnected(): void {
    this.listening?.abort();
    this.show({});
  }

  hostUpdated(): void {
    // Once the rows are drawn too.
    queueMicrotask(this.refresh);
  }

  render(): TemplateResult {
    return html`<div
      class="popup edit-reason"
      part="validation-message"
      popover="manual"
      ${ref(this.popup)}
    ></div>`;
  }

  readonly refresh = (): void => {
    const { grid, cells } = this;
    if (!grid.dom.isConnected) return;
    const ofEditor = grid.read(editorReason).at(0)?.();
    if (ofEditor) return this.show(ofEditor);
    const anchor = cells.focusedElement;
    const item = anchor && cells.itemAt(cells.cursor.row);
    const text = item === undefined ? undefined : this.marks.errorOf(item);
    this.show({ anchor, text });
    if (text && text !== this.announced) grid.live.announce(text);
    this.announced = text;
  };

  /** Keeps the text beside its cell, for as long as that is in view. */
  private show({ anchor, text }: Reason): void {
    const { shown } = this;
    const popup = this.popup.value;
    if (shown?.anchor === anchor && shown?.text === text) return;
    shown?.hide();
    this.shown = undefined;
    if (!anchor || !text || !popup?.isConnected) return;
    popup.textContent = text;
    const onPlace = (): void => {
      const [cell, view] = [anchor, this.cells.scroller].map((box) => box.getBoundingClientRect());
      const inView =
        cell.top >= view.top &&
        cell.top < view.bottom &&
        cell.right > view.left &&
        cell.left < view.right;
      popup.style.visibility = inView ? '' : 'hidden';
    };
    this.shown = { anchor, text, hide: showPopup(popup, anchor, { onPlace }) };
  }
}
