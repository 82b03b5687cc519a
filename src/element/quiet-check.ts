// `invalid` is the same event whether a script only asks, with `checkValidity()`, or the user is to
// be told, by `reportValidity()` or a submit. The only way to know is to see the call.

const watched = new WeakSet<HTMLFormElement>();
let depth = 0;

/** Whether the `invalid` event in progress comes from a `checkValidity()`. */
export const isCheckingQuietly = (): boolean => depth > 0;

export function checkQuietly(check: () => boolean): boolean {
  depth++;
  try {
    return check();
  } finally {
    depth--;
  }
}

/** Routes this one form's `checkValidity()` through `checkQuietly`. Its result stays the same. */
export function watchChecks(form: HTMLFormElement): void {
  if (watched.has(form)) return;
  watched.add(form);
  // Another library, or another copy of this one, may have wrapped it first.
  const earlier = Object.getOwnPropertyDescriptor(form, 'checkValidity')?.value as unknown;
  const check = (): boolean =>
    typeof earlier === 'function'
      ? (earlier.call(form) as boolean)
      : (Object.getPrototypeOf(form) as HTMLFormElement).checkValidity.call(form);
  Reflect.defineProperty(form, 'checkValidity', {
    value: () => checkQuietly(check),
    configurable: true,
    writable: true,
  });
}
