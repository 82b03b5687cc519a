/**
 * Records the page-wide listeners, the intervals and the frame requests that the library makes
 * during the action, which gets a function that lists those still in force.
 */
export async function watchLeftovers(action) {
  const live = new Set();
  const restorers = [];
  const spy = (owner, name, replacement) => {
    const original = owner[name];
    owner[name] = function (...parameters) {
      const fromLibrary = /\/(src|@floating-ui)\//.test(
        new Error().stack.split('\n').slice(1, 4).join(),
      );
      return replacement.call(this, original.bind(this ?? window), fromLibrary, ...parameters);
    };
    restorers.push(() => (owner[name] = original));
  };
  const drop = (test) => live.forEach((entry) => test(entry) && live.delete(entry));
  const captures = (options) => options === true || !!options?.capture;

  spy(EventTarget.prototype, 'addEventListener', function (add, counts, type, listener, options) {
    const target = this ?? window;
    if (counts && (target === window || target === document)) {
      live.add({ name: `${type} listener`, target, type, listener, options });
    }
    add(type, listener, options);
  });
  spy(EventTarget.prototype, 'removeEventListener', function (remove, _, type, listener, options) {
    drop(
      (entry) =>
        entry.target === (this ?? window) &&
        entry.type === type &&
        entry.listener === listener &&
        captures(entry.options) === captures(options),
    );
    remove(type, listener, options);
  });
  for (const [start, stop] of [
    ['setInterval', 'clearInterval'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ]) {
    spy(window, start, (begin, counts, callback, ...rest) => {
      const entry = { name: start };
      if (counts) live.add(entry);
      const run = (...values) => {
        if (start !== 'setInterval') live.delete(entry);
        callback(...values);
      };
      return (entry.id = begin(run, ...rest));
    });
    spy(window, stop, (end, _, id) => {
      drop((entry) => entry.name === start && entry.id === id);
      end(id);
    });
  }

  try {
    await action(() =>
      [...live].filter(({ options }) => !options?.signal?.aborted).map(({ name }) => name),
    );
  } finally {
    for (const restore of restorers) restore();
  }
}
