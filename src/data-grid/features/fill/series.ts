import { Decimal } from '../../../collection-view/decimal.js';
import { dateLike, timeOfDay, wallDay, wallOf } from '../../../values/dates.js';
import { isNumeric } from '../../../values/number-display.js';
import type { Item } from '../../core/base.js';
import { valuesOf, type Parsed } from '../../values/column-values.js';
import type { Values } from '../cells/points.js';

interface ItemCell {
  values: Values;
  item: Item;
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
export function continuation(line: ItemCell[]): (place: number, target: ItemCell) => Parsed {
  const { type, clock } = line[0].values;
  const stored = line.map(({ values, item }) => values.read(item));
  const alike = line.every(({ values }) => values.type === type);
  const numbers = alike && type === 'number' && exactSeries(stored);
  const dates = alike && type === 'date' && dateSeries(stored.map((value) => wallOf(value, clock)));
  return (place, { values, item }) => {
    if (numbers && values.type === type) return { value: numberLike(numbers(place), stored[0]) };
    if (dates && values.type === type) return { value: dateLike(dates(place), stored[0], clock) };
    const origin = line.at(place % line.length)!;
    // Text must do between columns, and where the options differ by row.
    return origin.values === values && typeof values.column.options !== 'function'
      ? { value: values.read(origin.item) }
      : valuesOf(values).parse(valuesOf(origin.values).copyText(origin.item), item);
  };
}
