import type { ReactiveController } from 'lit';
import { phase, runAll } from '../../element/features/phases.js';
import { setStates } from '../../element/internals.js';
import { hasItem, rowAt } from '../../rows/rows.js';
import { fingerprint } from './fingerprint.js';
import type { Grid } from './grid.js';
import { shelveWidgets } from './input/widgets.js';
import { filterOf, holdsRow, isEditing, queryChanged } from './points.js';

/** Runs the phases of an update. In each, the core does its part before the features do theirs. */
export class Updates implements ReactiveController {
  private query = '';

  constructor(private readonly grid: Grid) {
    grid.dom.addController(this);
  }

  hostUpdate(): void {
    const { grid } = this;
    const { cursor, geometry, query } = grid;
    cursor.noteFocus();
    runAll(grid, phase.data);
    query.syncColumns();
    runAll(grid, phase.columns);
    query.syncRows();
    runAll(grid, phase.query);
    this.followQuery();
    geometry.measure();
    geometry.chooseDrawn(cursor.position?.index ?? 0);
    runAll(grid, phase.geometry);
    setStates(grid.dom, { busy: grid.source.busy });
    runAll(grid, phase.draw);
  }

  afterDraw(): void {
    const { grid } = this;
    const { geometry, viewport } = grid;
    grid.source.paging?.show(viewport.first, Math.max(viewport.first, viewport.last));
    if (geometry.isStale) queueMicrotask(() => grid.requestUpdate());
    if (geometry.drawn.some(({ column }) => column?.given.render)) {
      shelveWidgets(grid.dom.renderRoot);
    }
    runAll(grid, phase.afterDraw);
  }

  private followQuery(): void {
    const { grid, query: last } = this;
    const { sort, groupBy } = grid.sorting;
    this.query = fingerprint([sort, groupBy]) + (filterOf(grid)?.fingerprint ?? '');
    if (this.query === last || isEditing(grid)) return;
    if (grid.dom.hasUpdated) this.startOver();
    runAll(grid, queryChanged);
  }

  /** A new sort or filter shows its first rows, unless focus is on a record that is still there. */
  private startOver(): void {
    const { cursor, rows, viewport, source } = this.grid;
    const key = cursor.focusedKey;
    const row = key === undefined ? undefined : rowAt(rows, rows.indexOf(key));
    if (row) {
      // The server's reply may leave the record out of the loaded pages.
      if (source.paging && hasItem(row)) {
        for (const holder of this.grid.read(holdsRow)) holder.hold();
      }
      return viewport.scrollTo(cursor.rowIndex);
    }
    cursor.reset();
    viewport.scrollTo(0, 'start');
    if (key !== undefined) cursor.pin();
  }
}
