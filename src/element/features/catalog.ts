import type { Feature } from './feature.js';

/** How a feature is fetched, and when. With neither condition, only `load` or a method fetches it. */
export interface Offer<Context> {
  /** Imports the module that exports the feature. */
  load(): Promise<object>;
  /** Whether the properties call for the feature. The element is not drawn until it has arrived. */
  when?(context: Context): unknown;
  /** Whether to fetch it when the pointer or focus first enters. Input waits until it has arrived. */
  onInterest?: boolean;
}

/** A bundler may rename a chunk's exports, or wrap them in an object. */
function featureIn<Context>(module: object, name: string): Feature<Context> | undefined {
  const exports = Object.values(module) as (object | undefined)[];
  const wrapped = exports.flatMap((each): unknown[] => Object.values(each ?? {}));
  const candidates = [...exports, ...wrapped] as (Feature<Context> | undefined)[];
  return candidates.find((each) => each?.name === name && 'setup' in each);
}

/** The features of one control: those that its entry has imported, and those that can be fetched. */
export class Catalog<Context> {
  /** Every element sets these up. */
  included: readonly Feature<Context>[] = [];
  readonly offers = new Map<string, Offer<Context>>();
  private readonly fetched = new Map<string, Feature<Context>>();
  private readonly failures = new Map<string, number>();

  include(features: readonly Feature<Context>[]): void {
    this.included = [...new Set([...this.included, ...features])];
  }

  offer(offers: Readonly<Record<string, Offer<Context>>>): void {
    for (const [name, offer] of Object.entries(offers)) this.offers.set(name, offer);
  }

  /** The feature, if it can be had without waiting. */
  find(name: string): Feature<Context> | undefined {
    return this.fetched.get(name) ?? this.included.find((feature) => feature.name === name);
  }

  async fetch(name: string): Promise<Feature<Context>> {
    const feature = await this.offers
      .get(name)!
      .load()
      .then(
        (module) => featureIn<Context>(module, name),
        (error: unknown) => this.fetchUncached(name, error),
      );
    if (!feature) throw new Error(`The module of the feature "${name}" does not export it.`);
    // Elements that fetch side by side share the first to arrive.
    if (!this.fetched.has(name)) this.fetched.set(name, feature);
    return this.fetched.get(name)!;
  }

  /**
   * Some browsers remember a failed import until the page is reloaded, so a retry asks for the
   * file that the error names under a new URL. That cannot replace a file that the feature imports.
   */
  private async fetchUncached(name: string, error: unknown): Promise<Feature<Context>> {
    const failures = this.failures.get(name) ?? 0;
    this.failures.set(name, failures + 1);
    const failed = /dynamically imported module: (http\S+)$/.exec(String(error))?.[1];
    if (!failures || !failed) throw error;
    const url = new URL(failed);
    url.searchParams.set('retry', String(failures));
    const module = (await import(/* @vite-ignore */ /* webpackIgnore: true */ url.href).catch(
      () => ({}),
    )) as object;
    const feature = featureIn<Context>(module, name);
    if (!feature) throw error;
    return feature;
  }
}
