// docs/limits.md lists these. Each is a size at which the controls still work.

/** The items of one list, or the nodes of one tree. */
export const MAX_ITEMS = 5_000_000;
/** The nodes of one tree that have children. Each costs far more memory than a leaf. */
export const MAX_PARENTS = 1_000_000;
export const MAX_DEPTH = 20_000;
/** The rows of a server. Indices must stay 32-bit integers, for searches and for ARIA. */
export const MAX_TOTAL = 1_000_000_000;
/** A grid draws only the columns in view. */
export const MAX_COLUMNS = 20_000;

/** The message for a size past its limit. */
export function tooMany(limit: number, things: string, hint: string): string {
  return `more than ${limit.toLocaleString('en')} ${things}. ${hint}.`;
}

export const tooManyItems = (): string =>
  tooMany(MAX_ITEMS, 'items', 'Load them as they are needed, with dataSource or loadChildren');

export const tooManyColumns = (limit = MAX_COLUMNS): string =>
  tooMany(limit, 'columns', 'Give only those that are needed');

export function isTooLong(list: unknown): boolean {
  return Array.isArray(list) && list.length > MAX_ITEMS;
}

/** Throws past the limit of items. `subject` names the way by which they came. */
export function checkCount(count: number, subject: string): void {
  if (count > MAX_ITEMS) throw new RangeError(`${subject}: ${tooManyItems()}`);
}
