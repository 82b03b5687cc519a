import type { AnyItem, RowKeys } from '../adapter/description.js';
import { comboBox } from '../adapter/generated/combo-box.js';
import { treeView } from '../adapter/generated/tree-view.js';
import { dataGrid } from '../adapter/generated/data-grid.js';
import { fileSelector } from '../adapter/generated/file-selector.js';
import { notifyPopup } from '../adapter/generated/notify-popup.js';
import { toggle3d } from '../adapter/generated/toggle-3d.js';
import type { XComboBox, XComboBoxEventMap } from '../combo-box/index.js';
import type { XTreeView, XTreeViewEventMap } from '../tree-view/index.js';
import type { XDataGrid, XDataGridEventMap } from '../data-grid/index.js';
import type { XFileSelector, XFileSelectorEventMap } from '../file-selector/index.js';
import type { XNotifyPopup, XNotifyPopupEventMap } from '../notify-popup/index.js';
import type { XToggle3d, XToggle3dEventMap } from '../toggle-3d/index.js';
import type {
  CellSlots,
  ComboBoxSlots,
  ControlProps,
  DataGridSlots,
  Instance,
  TagProps,
  TreeViewSlots,
} from './props.js';
import { wrap } from './wrap.js';

export type ComboBoxProps<T, V = unknown> = ControlProps<
  XComboBox<T>,
  XComboBoxEventMap<T>,
  typeof comboBox,
  { value: V }
>;
export type TreeViewProps<T, S = unknown, X = unknown> = ControlProps<
  XTreeView<T>,
  XTreeViewEventMap<T>,
  typeof treeView,
  RowKeys<S, X>
>;
export type DataGridProps<T, S = unknown, X = unknown> = ControlProps<
  XDataGrid<T>,
  XDataGridEventMap<T>,
  typeof dataGrid,
  RowKeys<S, X>
>;
export type FileSelectorProps = ControlProps<
  XFileSelector,
  XFileSelectorEventMap,
  typeof fileSelector
>;
export type NotifyPopupProps = ControlProps<XNotifyPopup, XNotifyPopupEventMap, typeof notifyPopup>;
export type Toggle3dProps = ControlProps<XToggle3d, XToggle3dEventMap, typeof toggle3d>;

export const ComboBox = /* @__PURE__ */ wrap(comboBox) as new <T, V = unknown>(
  props: ComboBoxProps<T, V>,
) => Instance<XComboBox<T>, ComboBoxProps<T, V>, ComboBoxSlots<T> & CellSlots<T>>;
export const TreeView = /* @__PURE__ */ wrap(treeView) as new <T, S = unknown, X = unknown>(
  props: TreeViewProps<T, S, X>,
) => Instance<XTreeView<T>, TreeViewProps<T, S, X>, TreeViewSlots<T>>;
export const DataGrid = /* @__PURE__ */ wrap(dataGrid) as new <T, S = unknown, X = unknown>(
  props: DataGridProps<T, S, X>,
) => Instance<XDataGrid<T>, DataGridProps<T, S, X>, DataGridSlots<T>>;
export const FileSelector = /* @__PURE__ */ wrap(fileSelector) as new (
  props: FileSelectorProps,
) => Instance<XFileSelector, FileSelectorProps>;
export const NotifyPopup = /* @__PURE__ */ wrap(notifyPopup) as new (
  props: NotifyPopupProps,
) => Instance<XNotifyPopup, NotifyPopupProps>;
export const Toggle3d = /* @__PURE__ */ wrap(toggle3d) as new (
  props: Toggle3dProps,
) => Instance<XToggle3d, Toggle3dProps>;

type Tag<Props> = new () => { $props: Props };

declare module 'vue' {
  interface GlobalComponents {
    'x-combo-box': Tag<TagProps<XComboBox<AnyItem>, XComboBoxEventMap<AnyItem>, typeof comboBox>>;
    'x-tree-view': Tag<TagProps<XTreeView<AnyItem>, XTreeViewEventMap<AnyItem>, typeof treeView>>;
    'x-data-grid': Tag<TagProps<XDataGrid<AnyItem>, XDataGridEventMap<AnyItem>, typeof dataGrid>>;
    'x-file-selector': Tag<TagProps<XFileSelector, XFileSelectorEventMap, typeof fileSelector>>;
    'x-notify-popup': Tag<TagProps<XNotifyPopup, XNotifyPopupEventMap, typeof notifyPopup>>;
    'x-toggle-3d': Tag<TagProps<XToggle3d, XToggle3dEventMap, typeof toggle3d>>;
  }
}
