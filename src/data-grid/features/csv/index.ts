import { feature } from '../../core/feature.js';
import { dataColumns } from '../../core/points.js';
import { staleNames } from '../stale-names/index.js';
import { CsvFiles } from './files.js';

/** `loadCsv` and `toCsv`, and the replies of `src`, which may be CSV. */
export const csv = feature({
  name: 'csv',
  requires: [staleNames],
  setup(grid, { staleNames }) {
    const files = new CsvFiles(grid, staleNames);
    grid.provide(dataColumns, () => files.file?.columns);
    return files;
  },
});
