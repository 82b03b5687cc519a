import { AsyncDirective, directive, type DirectiveResult } from 'lit/async-directive.js';
import type { Accessor } from '../collection-view/accessor.js';
import { keyReader, sameKey, type Key } from '../collection-view/keys.js';

/** A place inside a control where a framework draws one item, cell or group. */
export interface Outlet {
  id: number;
  container: HTMLElement;
}

/** The framework's side. `show` is called again whenever the control draws the same item anew. */
export interface OutletHost<C> {
  show(outlet: Outlet, content: C): void;
  drop(outlet: Outlet): void;
}

export type Renderer = (item: unknown, context?: object) => unknown;

/** What the adapters need to know of a grid's column. */
export interface ColumnLike {
  id?: string;
  field?: unknown;
  render?: Renderer;
}

/** The renderer properties, by the name of their slot or template. */
export const RENDERERS = {
  item: 'renderItem',
  icon: 'renderIcon',
  group: 'renderGroup',
  details: 'renderDetails',
} as const;

let outletCount = 0;

class OutletDirective extends AsyncDirective {
  private shown?: { host: OutletHost<unknown>; outlet: Outlet; key: Key; content: unknown };

  render(host: OutletHost<unknown>, key: Key, content: unknown): HTMLElement {
    // Rows are recycled, and one item's components must not pass their state to the next.
    if (this.shown?.host !== host || !sameKey(this.shown.key, key)) {
      this.disconnected();
      const container = document.createElement('div');
      container.style.display = 'contents';
      this.shown = { host, key, content, outlet: { id: ++outletCount, container } };
    }
    this.shown.content = content;
    if (this.isConnected) this.reconnected();
    return this.shown.outlet.container;
  }

  protected override disconnected(): void {
    this.shown?.host.drop(this.shown.outlet);
  }

  protected override reconnected(): void {
    this.shown?.host.show(this.shown.outlet, this.shown.content);
  }
}

const outlet = directive(OutletDirective);

/**
 * What a renderer returns to have the framework draw the content of an item.
 * For a group, pass no control: its `itemKey` reads items only, and a group has an `id`.
 */
export function hosted<C>(
  host: OutletHost<C>,
  control: HTMLElement | null | undefined,
  item: unknown,
  content: C,
): DirectiveResult {
  const { itemKey } = (control ?? {}) as { itemKey?: Accessor<unknown> };
  return outlet(host, keyReader(itemKey)(item), content);
}

/** The columns, with `render` replaced where there is one for them. Anything else passes through. */
export function withCellRenderers(
  columns: unknown,
  rendererFor: (name: string, column: ColumnLike) => Renderer | undefined,
): unknown {
  if (!Array.isArray(columns)) return columns;
  return columns.map((given: ColumnLike | string | null) => {
    const column = typeof given === 'string' ? { field: given } : given;
    const render = column && rendererFor(column.id ?? String(column.field), column);
    return render ? { ...column, render } : given;
  });
}
