/** Steps that wait for validators: each `yield` gives a value or a promise, and gets its result. */
export type Task<R> = Generator<unknown, R, unknown>;

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null)?.then === 'function';
}

/**
 * Runs a task without pausing until it meets a promise, so that with synchronous validators the
 * next key press finds the edit done. A task that is no longer wanted ends with `undefined`.
 * After each pause, it also waits for `beforeResume`.
 */
export function run<R>(
  task: Task<R>,
  wanted = (): boolean => true,
  beforeResume?: () => unknown,
): R | Promise<R | undefined> {
  const proceed = (step: IteratorResult<unknown, R>): R | Promise<R | undefined> => {
    while (!step.done && !isPromise(step.value)) step = task.next(step.value);
    if (step.done) return step.value;
    return Promise.resolve(step.value)
      .finally(beforeResume)
      .then(
        (result) => (wanted() ? proceed(task.next(result)) : undefined),
        (error: unknown) => (wanted() ? proceed(task.throw(error)) : undefined),
      );
  };
  return proceed(task.next());
}

/** Runs tasks side by side. */
export function* all<R>(tasks: readonly Task<R>[]): Task<R[]> {
  const results = tasks.map((task) => run(task));
  return (yield results.some(isPromise) ? Promise.all(results) : results) as R[];
}
