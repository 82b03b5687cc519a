/** A place where features add values of one type. Whoever defines it reads them. */
export interface Point<Value> {
  readonly name: string;
  /** Never set. It only carries the type. */
  readonly value?: Value;
}

export function point<Value>(name: string): Point<Value> {
  return { name };
}

const PRECEDENCES = ['highest', 'high', 'default', 'low', 'lowest'] as const;

/** Values of higher precedence are read first. */
export type Precedence = (typeof PRECEDENCES)[number];

export interface Points {
  /** Adds a value. Call it during `setup`. */
  provide<Value>(point: Point<Value>, value: NoInfer<Value>, precedence?: Precedence): void;
  /** The values by precedence. It is the same array until one is added. */
  read<Value>(point: Point<Value>): readonly Value[];
}

interface Entry {
  value: unknown;
  rank: number;
  provider: string;
}

const NONE: readonly never[] = [];

/** The values that one element's core and features have provided. */
export class PointValues implements Points {
  /** The feature being set up. Its name breaks ties, so that the order of loading does not matter. */
  provider = '';
  private readonly entries = new Map<Point<unknown>, Entry[]>();
  private readonly values = new Map<Point<unknown>, readonly unknown[]>();

  provide<Value>(point: Point<Value>, value: Value, precedence: Precedence = 'default'): void {
    const entry = { value, rank: PRECEDENCES.indexOf(precedence), provider: this.provider };
    const entries = [...(this.entries.get(point) ?? []), entry].sort(
      (a, b) =>
        a.rank - b.rank || Number(a.provider > b.provider) - Number(a.provider < b.provider),
    );
    this.entries.set(point, entries);
    this.values.set(
      point,
      entries.map((each) => each.value),
    );
  }

  read<Value>(point: Point<Value>): readonly Value[] {
    return (this.values.get(point) ?? NONE) as readonly Value[];
  }
}
