import type { Accessor } from '../collection-view/accessor.js';
import type { Guard } from '../collection-view/guard.js';
import type { Predicate } from '../collection-view/predicate.js';

/** Where code without a DOM reports failures. `Problems` implements and documents it. */
export interface Reporter {
  readonly guardReader: Guard;
  guard<A, R>(callback: (argument: A) => R, fallback: R): (argument: A) => R;
  guardTest<T>(test: Predicate<T>): Predicate<T>;
  guardAccessor<A extends Accessor<never> | undefined>(accessor: A): A;
  reportOnce(thrown: unknown): void;
  check(property: string, hint: string, isWrong: () => unknown): void;
  misuse(property: string, hint: string): TypeError;
}
