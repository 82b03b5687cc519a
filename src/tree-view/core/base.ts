import type { ListContext } from '../../element/list/list-context.js';
import type { TreeProperties } from '../properties.js';

/** The caller's item. Only the facade knows its type. */
export type Item = unknown;

/** The properties that the core and the features read. */
export type TreeProps = Readonly<
  Pick<
    TreeProperties<Item>,
    | 'autoCollapse'
    | 'canDrop'
    | 'editable'
    | 'filter'
    | 'filterMode'
    | 'hasChildren'
    | 'itemChildren'
    | 'itemKey'
    | 'itemLabel'
    | 'itemParent'
    | 'label'
    | 'leavesOnly'
    | 'loadChildren'
    | 'menu'
    | 'noSticky'
    | 'params'
    | 'persist'
    | 'renderIcon'
    | 'renderItem'
    | 'reorderable'
    | 'rootLabel'
    | 'selectionMode'
    | 'showIcons'
    | 'sort'
    | 'unloadOnCollapse'
    | 'validateLabel'
  >
>;

/** The lowest layer of the context, on which the core's own parts are built. */
export type BaseContext = ListContext<Item, TreeProps>;
