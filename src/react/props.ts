import type { HTMLAttributes, ReactNode, RefAttributes } from 'react';
import type {
  AnyItem,
  Description,
  EventOn,
  FormAttribute,
  Keyed,
  PascalCase,
  Properties,
} from '../adapter/description.js';
import type { RENDERERS } from '../adapter/outlet.js';
import type { Column } from '../data-grid/index.js';
import type { Content } from '../element/content.js';

/** Properties that are controlled when given. `defaultValue` and the like set them once. */
export const CONTROLLED = ['value', 'checked', 'files', 'selectedKeys', 'expandedKeys'] as const;

type JsxRenderer<R> = R extends (...parameters: infer P) => unknown
  ? (...parameters: P) => Content | ReactNode
  : R;

/** A column whose `render` may return JSX. */
export type WithJsxCells<C> = { [K in keyof C]: K extends 'render' ? JsxRenderer<C[K]> : C[K] };

type JsxColumns<L> = L extends readonly (infer C)[] ? readonly WithJsxCells<C>[] : L;

type WithJsx<P> = {
  [K in keyof P]: K extends (typeof RENDERERS)[keyof typeof RENDERERS]
    ? JsxRenderer<P[K]>
    : K extends 'columns'
      ? JsxColumns<P[K]>
      : P[K];
};

type Handlers<E, Events> = {
  [K in keyof Events as `on${PascalCase<K extends `x-${infer Name}` ? Name : K>}`]?: (
    event: EventOn<E, Events[K]>,
  ) => void;
};

type Defaults<E, D extends Description> = {
  [
    K in (typeof CONTROLLED)[number] & keyof D['models'] & keyof E as `default${Capitalize<K>}`
  ]?: E[K];
};

type WithHtmlAttributes<E, Own> = Own &
  Omit<HTMLAttributes<E>, keyof Own | 'defaultValue' | 'defaultChecked'> &
  RefAttributes<E>;

/** The props of the component for an element. */
export type ControlProps<E, Events, D extends Description, Keys = unknown> = WithHtmlAttributes<
  E,
  WithJsx<Properties<Keyed<E, Keys>, D>> &
    Handlers<Keys & E, Events> &
    Defaults<Keyed<E, Keys>, D> &
    FormAttribute<E>
>;

/** The attributes of `<x-column>`, which is markup only. */
export interface ColumnTagProps
  extends
    Omit<HTMLAttributes<HTMLElement>, 'hidden'>,
    RefAttributes<HTMLElement>,
    Pick<Column<AnyItem>, 'header' | 'type' | 'pinned' | 'align'>,
    Partial<Record<'field' | 'aggregate' | 'editor' | 'commands' | 'options' | 'format', string>>,
    Partial<Record<'width' | 'min' | 'max', number | string>>,
    Partial<Record<'hidden' | 'required', boolean>>,
    // React leaves out an attribute that is `false`, and these two are on without one.
    Partial<Record<'sortable' | 'filterable', true | 'false'>> {
  'read-only'?: boolean | string;
}

/** The props of a bare tag, whose listeners React 19 names `onx-activate`. */
export type TagProps<E, Events, D extends Description> = WithHtmlAttributes<
  E,
  Properties<E, D> & {
    [K in keyof Events & string as `on${K}`]?: (event: EventOn<E, Events[K]>) => void;
  }
>;
