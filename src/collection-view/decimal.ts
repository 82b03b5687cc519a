const PARTS = /^([+-]?\d+)(?:\.(\d+))?(?:e([+-]?\d{1,3}))?$/i;

/** How many digits a quotient gets beyond those of its dividend. */
const QUOTIENT_DIGITS = 24;

/** A double holds every decimal of this many digits. */
export const SAFE_DIGITS = 15;

/** An exact decimal number: `units` / 10 ^ `scale`. */
export class Decimal {
  constructor(
    readonly units: bigint,
    readonly scale = 0,
  ) {}

  /** The number that a value spells, so 0.1 is one tenth. Nothing for what spells none. */
  static of(value: number | bigint | string | Decimal): Decimal | undefined {
    if (typeof value === 'object') return value;
    const [, whole, fraction = '', exponent = 0] = PARTS.exec(String(value)) ?? [];
    if (!whole) return undefined;
    const scale = fraction.length - Number(exponent);
    return new Decimal(
      BigInt(whole + fraction + '0'.repeat(Math.max(-scale, 0))),
      Math.max(scale, 0),
    );
  }

  plus(other: Decimal): Decimal {
    const scale = Math.max(this.scale, other.scale);
    return new Decimal(this.unitsAt(scale) + other.unitsAt(scale), scale);
  }

  times(integer: number): Decimal {
    return new Decimal(this.units * BigInt(integer), this.scale);
  }

  /** Cut off well past the digits that a double holds. */
  dividedBy(integer: number): Decimal {
    const scale = this.scale + QUOTIENT_DIGITS;
    return new Decimal(this.unitsAt(scale) / BigInt(integer), scale);
  }

  compare(other: Decimal): number {
    return Math.sign(Number(this.plus(other.times(-1)).units));
  }

  /** The nearest double. */
  valueOf(): number {
    return Number(`${this.units}e-${this.scale}`);
  }

  /** Every digit, trailing zeros included. */
  toString(): string {
    const { units, scale } = this;
    const digits = String(units < 0 ? -units : units).padStart(scale + 1, '0');
    const text = scale ? `${digits.slice(0, -scale)}.${digits.slice(-scale)}` : digits;
    return units < 0 ? `-${text}` : text;
  }

  private unitsAt(scale: number): bigint {
    return scale === this.scale ? this.units : this.units * 10n ** BigInt(scale - this.scale);
  }
}

/** A number in a form that loses none of its digits. */
export type Quantity = number | bigint | Decimal;

/** What numeric text spells: a double, unless it has too many digits for one. */
export function quantityOf(text: string): Quantity {
  return (text.length > SAFE_DIGITS && Decimal.of(text)) || Number(text);
}

/** Negative, zero or positive, by every digit. Neither may be NaN. */
export function compareQuantities(a: Quantity, b: Quantity): number {
  if (typeof a !== 'object' && typeof b !== 'object') return a < b ? -1 : +(a > b);
  const [x, y] = [Decimal.of(a), Decimal.of(b)];
  return x && y ? x.compare(y) : Math.sign(Number(a) - Number(b)) || 0;
}
