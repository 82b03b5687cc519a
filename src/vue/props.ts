import type { HTMLAttributes, PublicProps, VNodeChild } from 'vue';
import type {
  AnyItem,
  Description,
  EventOn,
  FormAttribute,
  Keyed,
  PascalCase,
  Properties,
} from '../adapter/description.js';
import type { CollectionView, Group } from '../collection-view/index.js';
import type { CellContext } from '../data-grid/index.js';
import type { TreeNodeState } from '../tree-view/index.js';

type Listeners<E, Events> = {
  [K in keyof Events as `on${PascalCase<K>}`]?: (event: EventOn<E, Events[K]>) => void;
};

/** What a model's variable is given: an array that it may change, and never a view. */
type Update<V> = (
  value: V extends readonly (infer Entry)[]
    ? Entry[]
    : V extends CollectionView<AnyItem>
      ? never
      : V,
) => void;

type Models<E, D extends Description> = {
  [K in keyof D['models'] & keyof E & string as `onUpdate:${K}`]?: Update<E[K]>;
} & {
  modelValue?: E[D['mainModel'] & keyof E];
  'onUpdate:modelValue'?: Update<E[D['mainModel'] & keyof E]>;
};

type WithHtmlAttributes<Own> = Own & Omit<HTMLAttributes, keyof Own> & PublicProps;

/** The props of a bare tag. */
export type TagProps<E, Events, D extends Description> = WithHtmlAttributes<
  Properties<E, D> & Listeners<E, Events> & FormAttribute<E>
>;

/** The props of the component for an element. */
export type ControlProps<E, Events, D extends Description, Keys = unknown> = WithHtmlAttributes<
  Properties<Keyed<E, Keys>, D> &
    Listeners<Keys & E, Events> &
    Models<Keyed<E, Keys>, D> &
    FormAttribute<E>
>;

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
