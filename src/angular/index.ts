import { XComboBoxDirective } from './generated/combo-box.js';
import { XTreeViewDirective } from './generated/tree-view.js';
import { XDataGridDirective } from './generated/data-grid.js';
import { XFileSelectorDirective } from './generated/file-selector.js';
import { XNotifyPopupDirective } from './generated/notify-popup.js';
import { XToggle3dDirective } from './generated/toggle-3d.js';
import {
  XCellTemplate,
  XDetailsTemplate,
  XGroupTemplate,
  XIconTemplate,
  XItemTemplate,
} from './templates.js';

export {
  XComboBoxDirective,
  XTreeViewDirective,
  XDataGridDirective,
  XFileSelectorDirective,
  XNotifyPopupDirective,
  XToggle3dDirective,
  XCellTemplate,
  XDetailsTemplate,
  XGroupTemplate,
  XIconTemplate,
  XItemTemplate,
};

/** Every directive, for a component's `imports`. */
export const X_CONTROLS = [
  XComboBoxDirective,
  XTreeViewDirective,
  XDataGridDirective,
  XFileSelectorDirective,
  XNotifyPopupDirective,
  XToggle3dDirective,
  XCellTemplate,
  XDetailsTemplate,
  XGroupTemplate,
  XIconTemplate,
  XItemTemplate,
] as const;
