// One visit of a fresh page, in a process of its own, on which one library is measured.
import { setTimeout as sleep } from 'node:timers/promises';

export class TimeoutError extends Error {}

function within(seconds, promise) {
  let timer;
  const timeout = new Promise((_, reject) => {
    timer = setTimeout(() => reject(new TimeoutError(`over ${seconds} s`)), seconds * 1000);
  });
  return Promise.race([promise, timeout]).finally(() => clearTimeout(timer));
}

const QUIET = { milliseconds: 100, busyShare: 0.15, tries: 50 };

/** Waits until the browser has ended work of its own, such as setting up the new window. */
async function quiet(browser) {
  const devtools = await browser.target().createCDPSession();
  let before = -Infinity;
  for (let tries = 0; tries < QUIET.tries; tries++) {
    const { processInfo } = await devtools.send('SystemInfo.getProcessInfo');
    const used = processInfo.reduce((sum, { cpuTime }) => sum + cpuTime * 1000, 0);
    if (Math.abs(used - before) < QUIET.milliseconds * QUIET.busyShare) break;
    before = used;
    await sleep(QUIET.milliseconds);
  }
  await devtools.detach();
}

export class Visit {
  errors = [];

  static async open(browser, url, { timeout, cpu }) {
    const visit = new Visit();
    Object.assign(visit, { browser, timeout, cpu });
    visit.context = await browser.createBrowserContext();
    visit.page = await visit.context.newPage();
    visit.page.on('pageerror', (error) => visit.errors.push(error.message));
    visit.devtools = await visit.page.createCDPSession();
    await visit.devtools.send('Performance.enable', {
      timeDomain: cpu ? 'threadTicks' : 'timeTicks',
    });
    await visit.page.goto(url);
    return visit;
  }

  /** Calls a function of page/session.js. */
  call(name, ...args) {
    return this.page.evaluate((name, args) => globalThis.session[name](...args), name, args);
  }

  /**
   * The bytes in use after garbage collection: objects, typed arrays and the DOM. The collection of
   * DevTools would not do: it signals low memory, and later steps then run on a heap that cannot grow.
   */
  async weigh() {
    // The second one frees what the first has only unlinked.
    await this.page.evaluate('gc(), gc()');
    const usage = await this.devtools.send('Runtime.getHeapUsage');
    return usage.usedSize + usage.backingStorageSize + usage.embedderHeapUsedSize;
  }

  async mainThreadTime() {
    const { metrics } = await this.devtools.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  }

  /** Main-thread milliseconds per page scrolled. */
  async scroll(pages) {
    await quiet(this.browser);
    const before = await this.mainThreadTime();
    const overhead = await this.limited(this.call('scroll', pages));
    const time = (await this.mainThreadTime()) - before - (this.cpu ? 0 : overhead);
    await this.limited(this.call('scrollBack'));
    return time / pages;
  }

  /** The mean milliseconds of the actions. */
  async act(actions) {
    await quiet(this.browser);
    let total = 0;
    for (const action of actions) {
      const before = await this.mainThreadTime();
      const elapsed = await this.limited(this.call('act', action), action.rows);
      total += this.cpu ? (await this.mainThreadTime()) - before : elapsed;
      await this.limited(this.call('check', action));
    }
    return total / actions.length;
  }

  /** Wrong rows look like slowness until the time is up, so a time-out says what was on screen. */
  async limited(promise, rows) {
    try {
      return await within(this.timeout, promise);
    } catch (error) {
      const shown = await within(1, this.call('names')).catch(() => undefined);
      error.details = [
        ...new Set(this.errors),
        rows && `expected: ${rows.join(', ')}`,
        shown ? `shown: ${shown.join(', ')}` : 'the page does not respond',
      ].filter(Boolean);
      throw error;
    }
  }

  close() {
    return this.context.close();
  }
}
