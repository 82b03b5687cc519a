import type { ReactiveController, ReactiveElement } from 'lit';
import { emitError } from '../events.js';
import type { Catalog } from './catalog.js';
import { FeatureStyles } from './feature-styles.js';
import type { Feature } from './feature.js';
import { HeldInput } from './held-input.js';
import type { PointValues } from './point.js';

/** What an element's update needs to know of its features. */
export type FeatureLoading = Pick<FeatureHost<never, never>, 'prepare' | 'loading' | 'failure'>;

const INTEREST = ['pointerenter', 'pointerdown', 'focusin', 'keydown'];

/** Sets up the features of one element, and fetches those that it comes to need. */
export class FeatureHost<Context extends PointValues, Apis> implements ReactiveController {
  private readonly apis = new Map<string, unknown>();
  private readonly styles: FeatureStyles;
  private readonly fetches = new Map<string, Promise<void>>();
  private readonly failures = new Map<string, Error>();

  constructor(
    private readonly element: ReactiveElement,
    private readonly catalog: Catalog<Context>,
    private readonly context: Context,
  ) {
    this.styles = new FeatureStyles(element);
  }

  /** Sets up the included features. Call it once the context is whole. */
  start(): void {
    const { element, catalog } = this;
    element.addController(this);
    if (catalog.offers.size) {
      for (const type of INTEREST) element.addEventListener(type, this.onInterest, true);
      new HeldInput(element, () => this.loading);
    }
    for (const feature of catalog.included) this.setUp(feature);
  }

  /** Set while features are being fetched. It never rejects. */
  get loading(): Promise<unknown> | undefined {
    return this.fetches.size ? Promise.allSettled(this.fetches.values()) : undefined;
  }

  /** A fetch that failed, for as long as its feature is missing. */
  get failure(): { error: Error; retry(): void } | undefined {
    const [error] = this.failures.values();
    const retry = (): void => {
      for (const name of [...this.failures.keys()]) this.fetch(name).catch(() => undefined);
      this.element.requestUpdate();
    };
    return error && { error, retry };
  }

  /** A feature's API, if it is set up. */
  get<Name extends keyof Apis & string>(name: Name): Apis[Name] | undefined {
    return this.apis.get(name) as Apis[Name] | undefined;
  }

  /** For a method that answers at once. It throws when the feature has not been fetched. */
  need<Name extends keyof Apis & string>(name: Name, method: string): Apis[Name] {
    if (this.setUpNow(name)) return this.get(name)!;
    const tag = this.element.localName;
    throw new Error(`<${tag}> ${method}() needs a feature: first await load('${name}').`);
  }

  /** Fetches a feature if need be, and resolves to its API. */
  async load<Name extends keyof Apis & string>(name: Name): Promise<Apis[Name]> {
    const { offers } = this.catalog;
    if (!this.setUpNow(name)) {
      if (!offers.has(name)) {
        const known = [...new Set([...offers.keys(), ...this.apis.keys()])].sort().join(', ');
        throw new RangeError(
          `<${this.element.localName}> load(): "${name}" is not one of ${known}.`,
        );
      }
      await this.fetch(name);
    }
    return this.get(name)!;
  }

  /** Calls `action` with a feature's API: at once if that can be had, else after fetching it. */
  use<Name extends keyof Apis & string, Result>(
    name: Name,
    action: (api: Apis[Name]) => Result,
  ): Result | Promise<Awaited<Result>> {
    if (this.setUpNow(name)) return action(this.get(name)!);
    return this.load(name).then(action) as Promise<Awaited<Result>>;
  }

  /** Sets up what the properties call for. Returns a promise if an update should wait for a fetch. */
  prepare(): Promise<unknown> | undefined {
    const { catalog, context } = this;
    for (const feature of catalog.included) this.setUp(feature);
    const awaited: Promise<void>[] = [];
    for (const [name, offer] of catalog.offers) {
      if (this.apis.has(name) || !offer.when?.(context)) continue;
      const fetch = this.request(name);
      if (fetch) awaited.push(fetch);
    }
    return awaited.length ? Promise.all(awaited) : undefined;
  }

  hostConnected(): void {
    this.styles.adopt();
  }

  hostUpdate(): void {
    this.styles.adopt();
  }

  /** The markup or the data may have called for a feature during the update. */
  hostUpdated(): void {
    if (this.catalog.offers.size) void this.prepare();
  }

  private readonly onInterest = (): void => {
    for (const type of INTEREST) this.element.removeEventListener(type, this.onInterest, true);
    for (const [name, { onInterest }] of this.catalog.offers) {
      if (onInterest) void this.request(name);
    }
  };

  /** Sets a feature up, now or after a fetch. A fetch that failed waits for the user's Retry. */
  private request(name: string): Promise<void> | undefined {
    if (this.setUpNow(name) || this.failures.has(name)) return undefined;
    return this.fetch(name).catch(() => undefined);
  }

  private fetch(name: string): Promise<void> {
    const { element, fetches, failures } = this;
    const attempt = async (): Promise<void> => {
      try {
        this.setUp(await this.catalog.fetch(name));
      } catch (thrown) {
        failures.set(name, emitError(element, thrown));
        throw thrown;
      } finally {
        fetches.delete(name);
        element.requestUpdate();
      }
    };
    failures.delete(name);
    if (!fetches.has(name)) fetches.set(name, attempt());
    return fetches.get(name)!;
  }

  private setUpNow(name: string): boolean {
    const feature = this.apis.has(name) ? undefined : this.catalog.find(name);
    if (feature) this.setUp(feature);
    return this.apis.has(name);
  }

  private setUp(feature: Feature<Context>): void {
    const { name, requires = [] } = feature;
    if (this.apis.has(name)) return;
    const { context } = this;
    for (const required of requires) this.setUp(required);
    this.styles.add(feature);
    const required = Object.fromEntries(
      requires.map((each) => [each.name, this.apis.get(each.name)]),
    );
    // One feature's setup may call for another.
    const outer = context.provider;
    context.provider = name;
    try {
      this.apis.set(name, feature.setup(context, required as never));
    } finally {
      context.provider = outer;
    }
    this.failures.delete(name);
    if (this.element.hasUpdated) this.element.requestUpdate();
  }
}
