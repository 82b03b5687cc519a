'use client';

import type { ReactElement } from 'react';
import type { AnyItem, RowKeys } from '../adapter/description.js';
import { comboBox } from '../adapter/generated/combo-box.js';
import { treeView } from '../adapter/generated/tree-view.js';
import { dataGrid } from '../adapter/generated/data-grid.js';
import { fileSelector } from '../adapter/generated/file-selector.js';
import { notifyPopup } from '../adapter/generated/notify-popup.js';
import { toggle3d } from '../adapter/generated/toggle-3d.js';
import type { XComboBox, XComboBoxEventMap } from '../combo-box/index.js';
import type { XTreeView, XTreeViewEventMap } from '../tree-view/index.js';
import type { XDataGrid, XDataGridEventMap, Column } from '../data-grid/index.js';
import type { XFileSelector, XFileSelectorEventMap } from '../file-selector/index.js';
import type { XNotifyPopup, XNotifyPopupEventMap } from '../notify-popup/index.js';
import type { XToggle3d, XToggle3dEventMap } from '../toggle-3d/index.js';
import type { ColumnTagProps, ControlProps, TagProps, WithJsxCells } from './props.js';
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

/** A grid's column, whose `render` may return JSX. */
export type DataGridColumn<T> = WithJsxCells<Column<T>>;

export const ComboBox = /* @__PURE__ */ wrap(comboBox) as <T, V = unknown>(
  props: ComboBoxProps<T, V>,
) => ReactElement;
export const TreeView = /* @__PURE__ */ wrap(treeView) as <T, S = unknown, X = unknown>(
  props: TreeViewProps<T, S, X>,
) => ReactElement;
export const DataGrid = /* @__PURE__ */ wrap(dataGrid) as <T, S = unknown, X = unknown>(
  props: DataGridProps<T, S, X>,
) => ReactElement;
export const FileSelector = /* @__PURE__ */ wrap(fileSelector) as (
  props: FileSelectorProps,
) => ReactElement;
export const NotifyPopup = /* @__PURE__ */ wrap(notifyPopup) as (
  props: NotifyPopupProps,
) => ReactElement;
export const Toggle3d = /* @__PURE__ */ wrap(toggle3d) as (props: Toggle3dProps) => ReactElement;

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React's types are declared so
  namespace JSX {
    interface IntrinsicElements {
      'x-combo-box': TagProps<XComboBox<AnyItem>, XComboBoxEventMap<AnyItem>, typeof comboBox>;
      'x-tree-view': TagProps<XTreeView<AnyItem>, XTreeViewEventMap<AnyItem>, typeof treeView>;
      'x-data-grid': TagProps<XDataGrid<AnyItem>, XDataGridEventMap<AnyItem>, typeof dataGrid>;
      'x-column': ColumnTagProps;
      'x-file-selector': TagProps<XFileSelector, XFileSelectorEventMap, typeof fileSelector>;
      'x-notify-popup': TagProps<XNotifyPopup, XNotifyPopupEventMap, typeof notifyPopup>;
      'x-toggle-3d': TagProps<XToggle3d, XToggle3dEventMap, typeof toggle3d>;
    }
  }
}
