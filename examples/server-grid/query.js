// Turns a grid's sort and filters into SQL. Names come only from COLUMNS; values are always bound.

/** A request that the client must mend. */
export class BadRequest extends Error {}

/** The fields a client may name. Text is sorted and searched by a copy without case and accents. */
export const COLUMNS = {
  id: { sql: 'id' },
  name: { sql: 'name_key', text: true },
  country: { sql: 'country_key', text: true },
  region: { sql: 'region_key', text: true },
  population: { sql: 'population' },
  latitude: { sql: 'latitude' },
  longitude: { sql: 'longitude' },
  capital: { sql: 'capital' },
};

const MAX_VALUES = 1000;

export const fold = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

function columnOf(field) {
  if (typeof field === 'string' && Object.hasOwn(COLUMNS, field)) return COLUMNS[field];
  throw new BadRequest(`There is no column ${JSON.stringify(field)}.`);
}

function bound({ text }, value) {
  if (text && typeof value === 'string') return fold(value);
  if (!text && (Number.isFinite(value) || typeof value === 'boolean')) return Number(value);
  throw new BadRequest(`${JSON.stringify(value)} is not ${text ? 'text' : 'a number'}.`);
}

function listOf(value) {
  if (Array.isArray(value) && value.length <= MAX_VALUES) return value;
  throw new BadRequest(`Give a list of at most ${MAX_VALUES} entries.`);
}

/** A condition and its values. */
function condition(column, operator, value) {
  const { sql } = column;
  const compare = (sign) => [`${sql} ${sign} ?`, [bound(column, value)]];
  const like = (before, after) => [
    `${sql} LIKE ? ESCAPE '\\'`,
    [
      before +
        bound({ text: true }, value)
          .slice(0, 1000)
          .replace(/[\\%_]/g, '\\$&') +
        after,
    ],
  ];
  switch (operator) {
    case 'contains':
      return like('%', '%');
    case 'starts-with':
      return like('', '%');
    case 'ends-with':
      return like('%', '');
    case 'equals':
      return compare('=');
    case 'greater-than':
      return compare('>');
    case 'less-than':
      return compare('<');
    case 'blank':
      return [`${sql} = ''`, []];
    case 'between': {
      const [least, most] = listOf(value);
      const limit = (given, open) => (given == null ? open : bound(column, given));
      return [`${sql} BETWEEN ? AND ?`, [limit(least, -Infinity), limit(most, Infinity)]];
    }
    case 'in': {
      const values = listOf(value).map((entry) => (entry === null ? '' : bound(column, entry)));
      return [`${sql} IN (${values.map(() => '?').join()})`, values];
    }
    case 'not-contains':
    case 'not-equals':
    case 'not-in':
    case 'not-blank': {
      const [opposite, values] = condition(column, operator.slice('not-'.length), value);
      return [`NOT (${opposite})`, values];
    }
    default:
      throw new BadRequest(`There is no operator ${JSON.stringify(operator)}.`);
  }
}

const joined = (parts, word) => [
  `(${parts.map(([sql]) => sql).join(` ${word} `) || 'TRUE'})`,
  parts.flatMap(([, values]) => values),
];

/** Every word of the quick filter must be in some text column, and every column filter must hold. */
export function where(filter, columnFilters) {
  const words = listOf(bound({ text: true }, filter ?? '').match(/\S+/g) ?? []).slice(0, 20);
  const texts = Object.values(COLUMNS).filter(({ text }) => text);
  return joined(
    [
      ...words.map((word) =>
        joined(
          texts.map((column) => condition(column, 'contains', word)),
          'OR',
        ),
      ),
      ...Object.entries(columnFilters ?? {}).map(([field, entry]) =>
        condition(columnOf(field), entry?.operator, entry?.value),
      ),
    ],
    'AND',
  );
}

/** The id comes last, so that equal rows have one order and no page repeats or misses any. */
export function orderBy(sort) {
  const terms = listOf(sort ?? []).map((entry) => [
    columnOf(entry?.by).sql,
    entry.direction === 'desc' ? 'DESC' : 'ASC',
  ]);
  // In the direction of the last term, which lets an index give the whole order.
  return [...terms, ['id', terms.at(-1)?.[1] ?? 'ASC']].map((term) => term.join(' ')).join(', ');
}
