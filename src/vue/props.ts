import type { HTMLAttributes, PublicProps, VNodeChild } from 'vue';
import type { Description, EventOn, PascalCase, Properties } from '../adapter/description.js';
import type { Group } from '../collection-view/index.js';
import type { CellContext } from '../data-grid/index.js';
import type { TreeNodeState } from '../tree-view/index.js';

type Listeners<E, Events> = {
  [K in keyof Events as `on${PascalCase<K>}`]?: (event: EventOn<E, Events[K]>) => void;
};

/** Declared as a method, so that a listener may narrow a key to the type that it gave. */
type Update<V> = { call(value: V): void }['call'];

type Models<E, D extends Description> = {
  [K in keyof D['models'] & keyof E & string as `onUpdate:${K}`]?: Update<E[K]>;
} & {
  modelValue?: E[D['mainModel'] & keyof E];
  'onUpdate:modelValue'?: Update<E[D['mainModel'] & keyof E]>;
};

type WithHtmlAttributes<Own> = Own & Omit<HTMLAttributes, keyof Own> & PublicProps;

/** The props of a bare tag. */
export type TagProps<E, Events, D extends Description> = WithHtmlAttributes<
  Properties<E, D> & Listeners<E, Events>
>;

/** The props of the component for an element. */
export type ControlProps<E, Events, D extends Description> = TagProps<E, Events, D> & Models<E, D>;

/** What a template ref to the component holds. `$el` is the element. */
export interface Instance<E, Props, Slots = unknown> {
  $el: E;
  $props: Props;
  $slots: Slots & { default?: () => VNodeChild };
}

type Slot<Scope> = (scope: Scope) => VNodeChild;

export interface ComboBoxSlots<T> {
  item?: Slot<{ item: T }>;
  group?: Slot<{ group: Group<T> }>;
}

export interface TreeViewSlots<T> {
  item?: Slot<{ item: T } & TreeNodeState>;
  icon?: Slot<{ item: T } & TreeNodeState>;
}

export type CellSlots<T, Context = unknown> = Record<
  `cell-${string}`,
  Slot<{ item: T } & Context> | undefined
>;

export type DataGridSlots<T> = CellSlots<T, CellContext<T>> & { details?: Slot<{ item: T }> };
