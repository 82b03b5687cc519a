import type { Item } from '../../core/base.js';
import { feature } from '../../core/feature.js';
import { dataColumns, declaredColumns } from '../../core/points.js';
import type { Column } from '../../values/column.js';
import { readColumns, readTable, type Table } from './read.js';

/** Reads `<x-column>` children, and a `<table>` with columns and rows. */
export const markup = feature({
  name: 'markup',
  setup(grid) {
    const { dom, problems } = grid;
    let declared: readonly Column<Item>[] = [];
    let table: (Table<Item> & { html: string }) | undefined;
    let fault: string | undefined;
    grid.provide(declaredColumns, () => (declared.length ? declared : undefined));
    grid.provide(dataColumns, () => table?.columns, 'low');
    grid.data.rereadMarkup();

    return {
      /** Takes in the markup as it is now, and returns the items of its table. */
      read(): readonly Item[] | undefined {
        const element = dom.querySelector<HTMLTableElement>(':scope > table');
        fault = undefined;
        try {
          declared = readColumns(dom);
          // A change to another child must not undo the edits made to the table's rows.
          if (element?.outerHTML !== table?.html) {
            table = element
              ? { ...readTable(element, grid.words.lang), html: element.outerHTML }
              : undefined;
          }
        } catch (error) {
          const hint = (fault = (error as Error).message);
          // Later, since the new items clear all problems.
          queueMicrotask(() => problems.check('columns', hint, () => fault === hint));
        }
        return table?.items;
      },
    };
  },
});
