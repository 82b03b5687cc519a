import { useSyncExternalStore, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { hosted, type Outlet, type OutletHost, type Renderer } from '../adapter/outlet.js';

const isJsx = (content: unknown): boolean =>
  Array.isArray(content) || (typeof content === 'object' && !!content && '$$typeof' in content);

/** The JSX that one control's renderers returned. Portals keep it in the application's context. */
export class PortalStore implements OutletHost<ReactNode> {
  control: HTMLElement | null = null;
  private readonly portals = new Map<Outlet, ReactNode>();
  private readonly renderers = new WeakMap<Renderer, Renderer>();
  private snapshot?: ReactNode[];
  private listener?: () => void;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listener = listener;
    return () => (this.listener = undefined);
  };

  readonly read = (): ReactNode[] => (this.snapshot ??= [...this.portals.values()]);

  show(outlet: Outlet, content: ReactNode): void {
    this.portals.set(outlet, createPortal(content, outlet.container, String(outlet.id)));
    this.changed();
  }

  drop(outlet: Outlet): void {
    if (this.portals.delete(outlet)) this.changed();
  }

  /** A renderer for the element, from one that may return JSX. It is the same one each time. */
  adapt(render: unknown, isForGroups = false): Renderer | undefined {
    if (typeof render !== 'function') return undefined;
    const original = render as Renderer;
    if (!this.renderers.has(original)) {
      const adapted: Renderer = (item, context) => {
        const content = original(item, context);
        const control = isForGroups ? null : this.control;
        if (isJsx(content)) return hosted(this, control, item, content as ReactNode);
        return typeof content === 'boolean' ? null : content;
      };
      // A tree redraws on a change of state only for a renderer that takes the state.
      this.renderers.set(
        original,
        Object.defineProperty(adapted, 'length', { value: original.length }),
      );
    }
    return this.renderers.get(original);
  }

  /** A control draws many cells in one go; React hears of them once, before the frame is painted. */
  private changed(): void {
    if (this.snapshot) queueMicrotask(() => this.listener?.());
    this.snapshot = undefined;
  }
}

export function Portals({ store }: { store: PortalStore }): ReactNode {
  return useSyncExternalStore(store.subscribe, store.read, store.read);
}
