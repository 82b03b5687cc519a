import { html, nothing, type ReactiveController } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { isComposing, keepInside } from '../../../element/events.js';
import { showPopup } from '../../../element/popup.js';
import type { GridColumn } from '../../core/columns/grid-column.js';
import { isOn } from '../../core/input/events.js';
import type { FilterContext } from './context.js';
import { FilterForm } from './form.js';

/** The popup under a header in which the column's filter is set. */
export class FilterPanel implements ReactiveController {
  /** While the panel is open: whether the bar of active filters showed when it opened. */
  barShown?: boolean;
  private form?: FilterForm;
  private hide?: () => void;

  constructor(private readonly context: FilterContext) {
    context.grid.dom.addController(this);
  }

  toggle(column: GridColumn): void {
    const { context } = this;
    const { grid } = context;
    const wasOpen = this.form?.column === column;
    this.close();
    if (wasOpen || !column.filterable) return;
    this.form = new FilterForm(context, column);
    this.barShown = Object.keys(context.filters.active).length > 0;
    grid.cursor.set(grid.bands.inHeader, grid.geometry.positionOf(column));
    grid.requestUpdate();
  }

  hostUpdated(): void {
    const { form } = this;
    const { dom, cursor, bands, geometry } = this.context.grid;
    const position = form && geometry.positionOf(form.column);
    if (!position) return this.close();
    const panel = dom.renderRoot.querySelector<HTMLElement>('.filter-panel');
    if (this.hide || !panel) return;
    const hide = showPopup(panel, cursor.cellAt(bands.inHeader, position) ?? dom, { gap: 2 });
    const leaving = new AbortController();
    const leave = (event: Event): void => {
      const isInside = event.composedPath().includes(panel);
      if (!isInside && !isOn(event, 'column-filter')) this.close();
    };
    const field = panel.querySelector('input');
    (field ?? panel.querySelector('select'))?.focus({ preventScroll: true });
    field?.select();
    // Closing brings in the bar, which would move what a press has just landed on.
    dom.ownerDocument.addEventListener('click', leave, { capture: true, signal: leaving.signal });
    this.hide = () => {
      hide();
      leaving.abort();
    };
  }

  hostDisconnected(): void {
    this.close();
  }

  render(): unknown {
    const { context, form } = this;
    if (!form) return nothing;
    const { words, filters } = context;
    const clear = (): void => {
      filters.set(form.column.id);
      this.finish();
    };
    const panel = html`<div
      class="popup filter-panel"
      part="filter-panel"
      popover="manual"
      role="dialog"
      tabindex="-1"
      aria-label=${words.say('gridFilterOf', { column: form.column.header })}
      @keydown=${this.onKeyDown}
      @input=${keepInside}
    >
      ${form.render()}
      <div class="buttons">
        <button class="button" @click=${clear}>${words.say('clear')}</button>
        <button class="button" @click=${this.finish}>${words.say('gridDone')}</button>
      </div>
    </div>`;
    return keyed(form, panel);
  }

  private close(): void {
    if (!this.form) return;
    this.hide?.();
    this.form = this.hide = this.barShown = undefined;
    queueMicrotask(() => this.context.grid.requestUpdate());
  }

  private readonly finish = (): void => {
    this.context.grid.cursor.focus();
    this.close();
  };

  private readonly onKeyDown = (event: KeyboardEvent): void => {
    const { key, shiftKey } = event;
    const target = event.target as HTMLElement;
    const stops = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>('*')].filter(
      (element) => element.matches('input, select, button') && element.tabIndex >= 0,
    );
    event.stopPropagation();
    if (isComposing(event)) return;
    if (key === 'Escape' || (key === 'Enter' && target.localName === 'input')) this.finish();
    else if (key === 'Tab' && target === stops.at(shiftKey ? 0 : -1))
      stops.at(shiftKey ? -1 : 0)?.focus();
    else return;
    event.preventDefault();
  };
}
