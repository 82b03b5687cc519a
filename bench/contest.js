// The libraries of one suite take turns at one size.
import { parseTimes } from './page/data.js';
import { profiled } from './profile.js';
import { Results } from './report.js';
import { TimeoutError, Visit } from './visit.js';

export class Contest {
  results = new Results();
  knownActions = new Map();

  constructor({ suite, libraries, steps, size }, json, { browser, origin, options }) {
    Object.assign(this, { suite, libraries, steps, size, browser, origin, options });
    this.items = parseTimes(json, size);
    this.rowCount = suite.countRows?.(this.items) ?? this.items.length;
  }

  async run() {
    const { libraries, options } = this;
    for (let run = 0; run < options.runsAt(this.size); run++) {
      // Each run starts with another library.
      for (const turn of libraries.keys()) {
        await this.takeTurn(libraries[(run + turn) % libraries.length]);
      }
    }
  }

  /** A step that failed is not tried again; the steps after it go on in a new page. */
  async takeTurn(library) {
    const waiting = this.steps.filter(({ name }) => !this.results.of(library, name).failure);
    while (waiting.length) {
      const url = `${this.origin}/${library}/index.html`;
      const visit = await Visit.open(this.browser, url, this.options);
      try {
        await this.takeSteps(visit, library, waiting);
      } finally {
        await visit.close();
      }
    }
  }

  /** Takes steps off the front of `waiting` until the page must be replaced. */
  async takeSteps(visit, library, waiting) {
    const [first] = this.suite.steps;
    const done = [];
    const weights = [];
    try {
      await visit.call('load', `/data/${this.suite.data}`, this.size);
      const dataWeight = await visit.weigh();
      if (waiting[0] !== first) {
        await visit.act(this.actionsOf(first, library, done));
        done.push(first.name);
      }
      do {
        const step = waiting[0];
        this.results
          .of(library, step.name)
          .samples.push(await this.measure(visit, library, step, done));
        done.push(step.name);
        if (step.weigh) weights.push((await visit.weigh()) - dataWeight);
        waiting.shift();
      } while (waiting.length && !this.options.isolate);
    } catch (error) {
      // Without first rows there is nothing to take the other steps on.
      this.fail(library, waiting.splice(0, done.length ? 1 : Infinity), error);
    }
    if (weights.length) {
      this.results.of(library, 'memory').samples.push(Math.max(...weights) / this.rowCount);
    }
  }

  measure(visit, library, step, done) {
    const actions = step.actions && this.actionsOf(step, library, done);
    const measure = () => (actions ? visit.act(actions) : visit.scroll(step.pages));
    return this.options.profile ? profiled(visit, `${library}, ${step.name}`, measure) : measure();
  }

  actionsOf(step, library, done) {
    const ignoresAccents = library.startsWith(this.suite.libraries[0]);
    const key = `${step.name} ${ignoresAccents} ${done}`;
    if (!this.knownActions.has(key)) {
      this.knownActions.set(key, step.actions(this.items, { ignoresAccents, done }));
    }
    return this.knownActions.get(key);
  }

  fail(library, steps, error) {
    const failure = error instanceof TimeoutError ? error.message : 'failed';
    for (const { name } of steps) this.results.of(library, name).failure = failure;
    const [reason] = error.message.split('\n');
    const heading = `${library}, ${steps[0].name}, size ${this.size}: ${reason}`;
    console.error([heading, ...(error.details ?? [])].join('\n    '));
    if (library === this.suite.libraries[0]) process.exitCode = 1;
  }
}
