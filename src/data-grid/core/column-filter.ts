/** Each operator, with the key of its name. */
export const OPERATORS = {
  contains: 'gridContains',
  'not-contains': 'gridNotContains',
  'starts-with': 'gridStartsWith',
  'ends-with': 'gridEndsWith',
  between: 'gridBetween',
  equals: 'gridEquals',
  'not-equals': 'gridNotEquals',
  'greater-than': 'gridGreaterThan',
  'less-than': 'gridLessThan',
  in: 'gridIn',
  'not-in': 'gridNotIn',
  blank: 'gridIsBlank',
  'not-blank': 'gridNotBlank',
} as const;

export type FilterOperator = keyof typeof OPERATORS;

export interface ColumnFilter {
  operator: FilterOperator;
  /**
   * For `between`, `[least, most]`, both included and either `null`. For `in` and `not-in`, a list,
   * in which `null` stands for blanks. Dates are ISO text or Date objects.
   */
  value?: unknown;
}

/** Filters by column id, which is the column's field unless it has an `id`. */
export type ColumnFilters = Readonly<Record<string, ColumnFilter | null | undefined>>;
