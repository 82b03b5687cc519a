import type { ReactiveElement } from 'lit';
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

/** Fetches features for one element. Only the lean entries have one. */
export interface Loader {
  /** Set while features are being fetched. It never rejects. */
  readonly loading: Promise<unknown> | undefined;
  /** A fetch that failed, for as long as its feature is missing. */
  readonly failure: { error: Error; retry(): void } | undefined;
  /** Requests what the properties call for. Returns a promise if an update should wait. */
  prepare(): Promise<unknown> | undefined;
  /** Fetches a feature and sets it up. */
  fetch(name: string): Promise<void>;
}

/** What a loader gets of the element that it serves. */
export interface LoaderHost<Context> {
  readonly element: ReactiveElement;
  readonly context: Context;
  has(name: string): boolean;
  /** Sets a feature up if the catalog has it, and returns whether it is set up. */
  setUpNow(name: string): boolean;
}

/** The features of one control: those that its entry has imported, and those that can be fetched. */
export class Catalog<Context> {
  /** Every element sets these up. */
  included: readonly Feature<Context>[] = [];
  readonly offers = new Map<string, Offer<Context>>();
  readonly fetched = new Map<string, Feature<Context>>();
  /** Set by `offerFeatures`. */
  createLoader?(host: LoaderHost<Context>): Loader;

  include(features: readonly Feature<Context>[]): void {
    this.included = [...new Set([...this.included, ...features])];
  }

  /** The feature, if it can be had without waiting. */
  find(name: string): Feature<Context> | undefined {
    return this.fetched.get(name) ?? this.included.find((feature) => feature.name === name);
  }
}
