/** Requests that follow each other within this time are one burst. */
const REST_MS = 250;

/** How many requests of a burst are met at once. */
const AT_ONCE = 3;

/** The least wait of the others. Many rows make it longer, so that the page stays free. */
const WAIT_MS = 400;
const ROWS_PER_MS = 100;

class Burst {
  private last = -Infinity;
  private count = 0;

  /** Counts a request, and tells whether it is among the first of its burst. */
  admits(): boolean {
    const now = performance.now();
    this.count = now - this.last > REST_MS ? 1 : this.count + 1;
    this.last = now;
    return this.count <= AT_ONCE;
  }
}

/**
 * Paces the work that a new function of a column calls for. Each may mean other values, but a
 * framework can make one with every render. The last request of a burst is always met.
 */
export class Renewals {
  private readonly possible = new Burst();
  private readonly certain = new Burst();
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly renew: () => void) {}

  /** `isCertain` says that some values were seen to differ, which a burst must not hold up. */
  request(isCertain: boolean, rowCount: number): void {
    if ((isCertain ? this.certain : this.possible).admits()) this.run();
    else this.timer ??= setTimeout(() => this.run(), Math.max(WAIT_MS, rowCount / ROWS_PER_MS));
  }

  private run(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.renew();
  }
}
