import { emitError } from '../events.js';
import type { Catalog, Loader, LoaderHost, Offer } from './catalog.js';
import { HeldInput } from './held-input.js';
import { importFeature } from './import-feature.js';

const INTEREST = ['pointerenter', 'pointerdown', 'focusin', 'keydown'];

/** Lets a control's elements fetch these features when they come to need them. */
export function offerFeatures<Context>(
  catalog: Catalog<Context>,
  offers: Readonly<Record<string, Offer<Context>>>,
): void {
  for (const [name, offer] of Object.entries(offers)) catalog.offers.set(name, offer);
  catalog.createLoader = (host) => new FeatureLoader(host, catalog);
}

class FeatureLoader<Context> implements Loader {
  private readonly fetches = new Map<string, Promise<void>>();
  private readonly failures = new Map<string, Error>();

  constructor(
    private readonly host: LoaderHost<Context>,
    private readonly catalog: Catalog<Context>,
  ) {
    const { element } = host;
    for (const type of INTEREST) element.addEventListener(type, this.onInterest, true);
    new HeldInput(element, () => this.loading);
    // The markup or the data may have called for a feature during the update.
    element.addController({ hostUpdated: () => void this.prepare() });
  }

  get loading(): Loader['loading'] {
    return this.fetches.size ? Promise.allSettled(this.fetches.values()) : undefined;
  }

  get failure(): Loader['failure'] {
    const missing = [...this.failures.keys()].filter((name) => !this.host.has(name));
    const retry = (): void => {
      for (const name of missing) this.fetch(name).catch(() => undefined);
      this.host.element.requestUpdate();
    };
    return missing.length ? { error: this.failures.get(missing[0])!, retry } : undefined;
  }

  prepare(): Promise<unknown> | undefined {
    const { host } = this;
    const awaited: Promise<void>[] = [];
    for (const [name, offer] of this.catalog.offers) {
      if (host.has(name) || !offer.when?.(host.context)) continue;
      const fetch = this.request(name);
      if (fetch) awaited.push(fetch);
    }
    return awaited.length ? Promise.all(awaited) : undefined;
  }

  fetch(name: string): Promise<void> {
    const { host, catalog, fetches, failures } = this;
    const attempt = async (): Promise<void> => {
      try {
        const feature = await importFeature(name, catalog.offers.get(name)!);
        // Elements that fetch side by side share the first to arrive.
        if (!catalog.fetched.has(name)) catalog.fetched.set(name, feature);
        host.setUpNow(name);
      } catch (thrown) {
        failures.set(name, emitError(host.element, thrown));
        throw thrown;
      } finally {
        fetches.delete(name);
        host.element.requestUpdate();
      }
    };
    failures.delete(name);
    if (!fetches.has(name)) fetches.set(name, attempt());
    return fetches.get(name)!;
  }

  private readonly onInterest = (): void => {
    for (const type of INTEREST) this.host.element.removeEventListener(type, this.onInterest, true);
    for (const [name, { onInterest }] of this.catalog.offers) {
      if (onInterest) void this.request(name);
    }
  };

  /** Sets a feature up, now or after a fetch. A fetch that failed waits for the user's Retry. */
  private request(name: string): Promise<void> | undefined {
    if (this.host.setUpNow(name) || this.failures.has(name)) return undefined;
    return this.fetch(name).catch(() => undefined);
  }
}
