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

/** The features of one control: those that its entry has imported, and those that can be fetched. */
export class Catalog<Context> {
  /** Every element sets these up. */
  included: readonly Feature<Context>[] = [];
  readonly offers = new Map<string, Offer<Context>>();
  private readonly fetched = new Map<string, Feature<Context>>();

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
    const exports = Object.values(await this.offers.get(name)!.load()) as Feature<Context>[];
    const feature = exports.find((each) => each.name === name && 'setup' in each)!;
    this.fetched.set(name, feature);
    return feature;
  }
}
