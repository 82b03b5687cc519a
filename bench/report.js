// Prints the results as Markdown tables.

function median(samples) {
  const sorted = samples.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The samples and failures of one suite at one size, by library and by step or `'memory'`. */
export class Results {
  entries = new Map();

  of(library, name) {
    const key = `${library} ${name}`;
    if (!this.entries.has(key)) this.entries.set(key, { samples: [], failure: undefined });
    return this.entries.get(key);
  }

  /** NaN where there is no right result. */
  median(library, name) {
    const { samples, failure } = this.of(library, name);
    return failure ? NaN : median(samples);
  }

  cell(library, name, unit) {
    const value = this.median(library, name);
    if (Number.isNaN(value)) return this.of(library, name).failure ?? '';
    return `${value.toFixed(value < 20 ? 1 : 0)} ${unit}`;
  }
}

function table(rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (text, column) => text[column ? 'padStart' : 'padEnd'](widths[column]);
  const rule = widths.map((width, column) => '-'.repeat(width - 1) + (column ? ':' : '-'));
  const [head, ...body] = rows;
  return [head, rule, ...body].map((row) => `| ${row.map(pad).join(' | ')} |`).join('\n');
}

const verdict = (value, limit) => (Number.isNaN(value) ? '' : value <= limit ? 'yes' : 'NO');

export function report(results, { suite, libraries, steps, size }) {
  const [ours, ...peers] = suite.libraries;
  const cells = (name, unit) => libraries.map((library) => results.cell(library, name, unit));
  const rows = steps.map(({ name, targets }) => {
    const times = peers.map((peer) => results.median(peer, name)).filter(Number.isFinite);
    const ratio = times.length ? results.median(ours, name) / Math.min(...times) : NaN;
    const shown = Number.isNaN(ratio) ? '' : ratio.toFixed(2);
    return [name, ...cells(name, 'ms'), shown, `${targets[size]}`, verdict(ratio, targets[size])];
  });
  const isLight = verdict(results.median(ours, 'memory'), suite.bytesPerRow);
  return table([
    ['Step', ...libraries, 'Ratio', 'Target', 'Met'],
    ...rows,
    ['memory per row', ...cells('memory', 'B'), '', `${suite.bytesPerRow} B`, isLight],
  ]);
}
