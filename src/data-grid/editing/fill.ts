import { Decimal } from '../../collection-view/decimal.js';
import type { ColumnValues, Parsed } from '../values/column-values.js';
import { dateLike, timeOfDay, wallDay, wallOf } from '../../values/dates.js';
import { isNumeric } from '../../values/numbers.js';
import { rowsOf, writeCells } from './bulk.js';
import type { Editing } from './editing.js';
import type { Cell } from './host.js';
import { span, type Area } from './range.js';

interface Origin<T> {
  values: ColumnValues<T>;
  item: T;
}

/** Continues two or more numbers that are evenly spaced, exactly and with as many decimals. */
function exactSeries(values: readonly unknown[]): ((place: number) => Decimal) | undefined {
  const numbers = values.map((value) => (isNumeric(value) ? Decimal.of(value) : undefined));
  const [first, second] = numbers;
  if (!first || !second) return undefined;
  const step = second.plus(first.times(-1));
  const at = (place: number): Decimal => first.plus(step.times(place));
  return numbers.every((value, place) => value?.compare(at(place)) === 0) ? at : undefined;
}

function series(numbers: readonly number[]): ((place: number) => number) | undefined {
  const at = exactSeries(numbers);
  return at && ((place) => at(place).valueOf());
}

/** The number as the same kind of value as `like`. Text keeps any zeros that pad it. */
function numberLike(number: Decimal, like: unknown): unknown {
  if (typeof like === 'bigint' && !number.scale) return number.units;
  if (typeof like !== 'string') return number.valueOf();
  const width = /^0\d+/.exec(like)?.[0].length ?? 0;
  return number.toString().replace(/\d+/, (whole) => whole.padStart(width, '0'));
}

/** Continues dates by months, when they share the day of the month, or else by their distance. */
function dateSeries(walls: readonly number[]): ((place: number) => number) | undefined {
  const dates = walls.map((wall) => new Date(wall));
  const day = dates[0].getUTCDate();
  const months =
    dates.every((date) => date.getUTCDate() === day) &&
    series(dates.map((date) => date.getUTCFullYear() * 12 + date.getUTCMonth()));
  if (!months || months(0) === months(1)) return series(walls);
  return (place) => {
    const [year, month] = [Math.floor(months(place) / 12), (months(place) % 12) + 1];
    const lastDay = new Date(Date.UTC(year, month, 0)).getUTCDate();
    return wallDay(year, month, Math.min(day, lastDay)) + timeOfDay(walls[0]);
  };
}

/** What a line of cells gives at any place, before its start too: a series, or itself repeated. */
function continuation<T>(
  editing: Editing<T>,
  line: Origin<T>[],
): (place: number, target: Origin<T>) => Parsed {
  const { type, clock } = line[0].values;
  const stored = line.map(({ values, item }) => values.read(item));
  const alike = line.every(({ values }) => values.type === type);
  const numbers = alike && type === 'number' && exactSeries(stored);
  const dates = alike && type === 'date' && dateSeries(stored.map((value) => wallOf(value, clock)));
  return (place, { values, item }) => {
    if (numbers && values.type === type) return { value: numberLike(numbers(place), stored[0]) };
    if (dates && values.type === type) return { value: dateLike(dates(place), stored[0], clock) };
    const origin = line.at(place % line.length) as Origin<T>;
    // Text must do between columns, and where the options differ by row.
    return origin.values === values && typeof values.column.options !== 'function'
      ? { value: values.read(origin.item) }
      : editing.parse(values, origin.values.copyText(origin.item), item);
  };
}

/** The cells that dragging the fill handle to a cell would fill: one way, whichever is farther. */
export function fillTarget(from: Area, { row, column }: Cell): Area | undefined {
  const down = Math.max(row - from.bottom, from.top - row, 0);
  const across = Math.max(column - from.right, from.left - column, 0);
  if (!down && !across) return undefined;
  if (down >= across) {
    return row > from.bottom
      ? { ...from, top: from.bottom + 1, bottom: row }
      : { ...from, top: row, bottom: from.top - 1 };
  }
  return column > from.right
    ? { ...from, left: from.right + 1, right: column }
    : { ...from, left: column, right: from.left - 1 };
}

/** Fills an area from the one beside, above or below it. */
export function fill<T>(editing: Editing<T>, from: Area, to: Area): void {
  const { columns: shown } = editing.grid;
  const items = rowsOf(editing, from)?.map((row) => editing.itemAt(row));
  const rows = rowsOf(editing, to);
  if (!items?.length || !rows) return;
  if (items.includes(undefined)) return editing.status.say('gridCopyNotLoaded');
  const origins = shown.slice(from.left, from.right + 1);
  const columns = span(to.left, to.right);
  const vertical = from.left === to.left;
  const lines = vertical
    ? origins.map((values) => (items as T[]).map((item) => ({ values, item })))
    : (items as T[]).map((item) => origins.map((values) => ({ values, item })));
  const continued = lines.map((line) => continuation(editing, line));
  const start = !vertical ? to.left - from.left : to.top > from.top ? items.length : -rows.length;
  writeCells(editing, {
    rows,
    columns,
    done: 'gridFilled',
    source: (down, across, values, item) =>
      vertical
        ? continued[across](start + down, { values, item })
        : continued[down](start + across, { values, item }),
  });
}
