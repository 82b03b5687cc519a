import { Comment, h, shallowReactive, Teleport, type Slots, type VNode } from 'vue';
import {
  hosted,
  RENDERERS,
  withCellRenderers,
  type Outlet,
  type OutletHost,
  type Renderer,
} from '../adapter/outlet.js';

interface SlotCall {
  name: string;
  scope: object;
}

/** Its own component, so that scrolling redraws the slots and not the control's wrapper. */
const Outlets = (props: { draw: () => VNode }): VNode => props.draw();

/** Draws one control's scoped slots. Teleports keep them in the application's tree. */
export class SlotTeleports implements OutletHost<SlotCall> {
  control?: HTMLElement;
  private readonly calls = shallowReactive(new Map<Outlet, SlotCall>());
  private readonly renderers = new Map<string, Renderer>();
  /** Holds the teleports' placeholders, which would otherwise stir the control's children. */
  private backstage?: HTMLElement;

  constructor(private readonly slots: Slots) {}

  show(outlet: Outlet, call: SlotCall): void {
    this.calls.set(outlet, call);
  }

  drop(outlet: Outlet): void {
    this.calls.delete(outlet);
  }

  /** The element's values, with a renderer for each slot that is filled. */
  withRenderers(values: Record<string, unknown>): Record<string, unknown> {
    const columns = withCellRenderers(values.columns, (name) => this.renderer(`cell-${name}`));
    const result: Record<string, unknown> = { ...values, columns };
    for (const [slot, property] of Object.entries(RENDERERS)) {
      result[property] = this.renderer(slot) ?? values[property];
    }
    return result;
  }

  render(): VNode {
    const draw = (): VNode => {
      const teleports = [...this.calls].map(([{ id, container }, { name, scope }]) =>
        h(Teleport, { key: id, to: container }, this.slots[name]?.(scope) ?? []),
      );
      if (teleports.length) this.backstage ??= document.createElement('div');
      return this.backstage ? h(Teleport, { to: this.backstage }, teleports) : h(Comment);
    };
    return h(Outlets, { draw });
  }

  private renderer(name: string): Renderer | undefined {
    if (!this.slots[name]) return undefined;
    if (!this.renderers.has(name)) {
      this.renderers.set(name, (item, context) => {
        const isGroup = name === 'group';
        const scope = { ...context, [isGroup ? 'group' : 'item']: item };
        return hosted(this, isGroup ? null : this.control, item, { name, scope });
      });
    }
    return this.renderers.get(name);
  }
}
