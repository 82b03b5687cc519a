import type { Accessor } from '../../collection-view/accessor.js';
import type { Group } from '../../collection-view/group.js';
import type { SortDescriptor } from '../../collection-view/sort/sort.js';
import type { CommandRef } from '../../command/registry.js';
import type { Content } from '../../element/content.js';
import type { ListContext } from '../../element/list/list-context.js';
import type { Params } from '../../rows/reloadable.js';
import type { DataSource } from '../../rows/remote/data-source.js';
import type { LoadChildren } from '../../rows/tree/child-loader.js';
import type { ComboBoxColumn } from './column.js';

/** One of the caller's items. The box reads it only through accessors. */
export type Item = NonNullable<unknown>;

/** The element's properties, which the facade documents. */
export interface ComboProps {
  open: boolean;
  sort: readonly SortDescriptor<Item>[];
  readonly name: string;
  readonly form: HTMLFormElement | null;
  readonly label: string;
  readonly placeholder: string;
  readonly helpText: string;
  readonly required: boolean;
  readonly readonly: boolean;
  readonly isDisabled: boolean;
  readonly isUserInvalid: boolean;
  readonly validationMessage: string;
  readonly src?: string;
  readonly params?: Params | null;
  readonly itemKey?: Accessor<Item>;
  readonly itemLabel?: Accessor<Item>;
  readonly selectedLabel?: Accessor<Item>;
  readonly multiple: boolean;
  readonly selectAll: boolean;
  readonly emptyItem?: string;
  readonly filterMode: 'contains' | 'starts-with' | 'none';
  readonly searchPosition: 'field' | 'dropdown';
  readonly groupBy?: Accessor<Item> | readonly Accessor<Item>[];
  readonly allowAdd: boolean;
  readonly addLabel?: string;
  readonly addCommand?: CommandRef<void>;
  readonly createItem?: (text: string) => Item | null | undefined;
  readonly allowCustomValue: boolean;
  readonly columns?: readonly (ComboBoxColumn<Item> | string)[];
  readonly itemChildren?: Accessor<Item>;
  readonly loadChildren?: LoadChildren<Item>;
  readonly hasChildren?: Accessor<Item>;
  readonly leavesOnly: boolean;
  readonly dataSource?: DataSource<Item>;
  readonly renderItem?: (item: Item) => Content;
  readonly renderGroup?: (group: Group<Item>) => Content;
  readonly command?: CommandRef<Item>;
  readonly itemCommand?: Accessor<Item, CommandRef<Item> | null | undefined>;
}

/** What every part of the core can use. Each part adds the parts below it that it needs. */
export type BaseContext = ListContext<Item, ComboProps>;

export function hasGroups({ groupBy }: ComboProps): boolean {
  return [groupBy].flat().some(Boolean);
}

export function isTree({ itemChildren, loadChildren }: ComboProps): boolean {
  return !!(itemChildren || loadChildren);
}
