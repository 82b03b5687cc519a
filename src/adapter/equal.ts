export function isPlainData(value: unknown): value is Record<string, unknown> {
  return (
    Array.isArray(value) ||
    (typeof value === 'object' && !!value && Object.getPrototypeOf(value) === Object.prototype)
  );
}

/** Compares arrays and plain objects by content down to a depth, and all else by identity. */
export function equal(a: unknown, b: unknown, depth: number): boolean {
  if (Object.is(a, b)) return true;
  if (depth === 0 || !isPlainData(a) || !isPlainData(b)) return false;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((entry, index) => equal(entry, b[index], depth - 1));
  }
  const keys = Object.keys(a);
  return (
    Array.isArray(a) === Array.isArray(b) &&
    keys.length === Object.keys(b).length &&
    keys.every((key) => key in b && equal(a[key], b[key], depth - 1))
  );
}
