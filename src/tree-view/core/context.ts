import { ListContext } from '../../element/list/list-context.js';
import type { TreeRows } from '../../rows/tree/tree-rows.js';
import type { TreeProperties } from '../properties.js';
import type { Item, TreeProps } from './base.js';
import { TreeCursor } from './cursor.js';
import { Expansion } from './expansion.js';
import { TreeModel } from './model.js';
import { PositionKeeper } from './position.js';
import type { RootedRows } from './rooted-rows.js';
import { TreeSelection } from './selection.js';

/** What a feature of the tree can use. Each part is built on those above it. */
export class TreeContext extends ListContext<Item, TreeProps> {
  readonly model: TreeModel;
  readonly cursor: TreeCursor;
  readonly position: PositionKeeper;
  readonly expansion: Expansion;
  readonly selection: TreeSelection;

  constructor(element: TreeProperties<Item>) {
    super(element);
    this.model = new TreeModel(this, {
      keepsChildrenOf: (key) => this.selection.holdsChecks(key),
      hasSelection: () => this.selection.model.size > 0,
      onRemoved: (keys) => this.selection.dropMissing(keys),
    });
    this.cursor = new TreeCursor(this, this.model);
    this.position = new PositionKeeper(this, this.model, this.cursor);
    this.expansion = new Expansion(this, this.model, this.cursor, this.position);
    this.selection = new TreeSelection(element, this, this.model, this.expansion);
  }

  /** The nodes, as the properties now say. */
  get tree(): TreeRows<Item> {
    return this.model.sync();
  }

  override get rows(): RootedRows<Item> {
    return this.model.rows;
  }

  /** Resolves when long work has ended and is drawn. It does not wait for a connection. */
  async whenDrawn(): Promise<void> {
    await this.tree.built();
    if (this.dom.isConnected) await this.dom.updateComplete;
  }
}
