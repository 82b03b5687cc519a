import { Decimal, SAFE_DIGITS } from '../../../collection-view/decimal.js';

const POWERS = Array.from({ length: SAFE_DIGITS + 1 }, (_, scale) => Number(`1e${scale}`));

/** Two integers up to this size add without loss. */
const SAFE_UNITS = 2 ** 52;

/** Adds numbers as they are written, so that 1000.1 and -999.9 make 0.2. */
export class ExactSum {
  count = 0;
  /** By count of decimals: the sum of such numbers, in units of their last place. */
  private readonly units = POWERS.map(() => 0);
  /** What a double cannot hold. */
  private long = new Decimal(0n);
  /** Doubles that are no short decimals, such as a third, and what rounding took from their sum. */
  private rest = 0;
  private lost = 0;
  private hasBigInt = false;
  private hasText = false;

  /** Text must spell a number. */
  add(value: number | bigint | string): void {
    this.count++;
    this.hasBigInt ||= typeof value === 'bigint';
    this.hasText ||= typeof value === 'string';
    const isLong = typeof value !== 'number' && String(value).length > SAFE_DIGITS;
    const decimal = isLong && Decimal.of(value);
    if (decimal) this.long = this.long.plus(decimal);
    else this.addDouble(Number(value));
  }

  /**
   * The sum divided by a whole number. It is a BigInt for a sum of those, and text where BigInts or
   * text brought more digits than a double holds.
   */
  result(divisor = 1): number | bigint | string {
    const rest = this.rest + (this.lost || 0);
    if (!Number.isFinite(rest)) return rest;
    const sum = this.units.reduce(
      (total, units, scale) => (units ? total.plus(new Decimal(BigInt(units), scale)) : total),
      this.long.plus(Decimal.of(rest)!),
    );
    if (this.hasBigInt && !sum.scale && divisor === 1) return sum.units;
    const exact = divisor === 1 ? sum : sum.dividedBy(divisor);
    const isLong =
      (this.hasBigInt || this.hasText) && sum.compare(Decimal.of(sum.valueOf()) ?? new Decimal(0n));
    return isLong ? exact.toString() : exact.valueOf();
  }

  private addDouble(value: number): void {
    const { units } = this;
    for (let scale = 0; scale <= SAFE_DIGITS; scale++) {
      const scaled = Math.round(value * POWERS[scale]);
      if (!(Math.abs(scaled) <= SAFE_UNITS)) break;
      if (scaled / POWERS[scale] !== value) continue;
      if (Math.abs((units[scale] += scaled)) > SAFE_UNITS) {
        this.long = this.long.plus(new Decimal(BigInt(units[scale]), scale));
        units[scale] = 0;
      }
      return;
    }
    // Neumaier's compensation.
    const { rest } = this;
    this.rest += value;
    this.lost +=
      Math.abs(rest) >= Math.abs(value) ? rest - this.rest + value : value - this.rest + rest;
  }
}
