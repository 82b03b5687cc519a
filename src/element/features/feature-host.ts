import type { ReactiveController, ReactiveElement } from 'lit';
import type { Catalog, Loader } from './catalog.js';
import { FeatureStyles } from './feature-styles.js';
import type { Feature } from './feature.js';
import type { PointValues } from './point.js';

/** What an element's update needs to know of its features. */
export type FeatureLoading = Omit<Loader, 'fetch'>;

/** Sets up the features of one element, and gives their APIs to its methods. */
export class FeatureHost<Context extends PointValues, Apis> implements ReactiveController {
  private readonly apis = new Map<string, unknown>();
  private readonly styles: FeatureStyles;
  private loader?: Loader;

  constructor(
    private readonly element: ReactiveElement,
    private readonly catalog: Catalog<Context>,
    private readonly context: Context,
  ) {
    this.styles = new FeatureStyles(element);
  }

  /** Sets up the included features. Call it once the context is whole. */
  start(): void {
    const { element, catalog, context } = this;
    element.addController(this);
    this.loader = catalog.createLoader?.({
      element,
      context,
      has: (name) => this.apis.has(name),
      setUpNow: (name) => this.setUpNow(name),
    });
    for (const feature of catalog.included) this.setUp(feature);
  }

  get loading(): Loader['loading'] {
    return this.loader?.loading;
  }

  get failure(): Loader['failure'] {
    return this.loader?.failure;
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
      await this.loader?.fetch(name);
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
    for (const feature of this.catalog.included) this.setUp(feature);
    return this.loader?.prepare();
  }

  hostConnected(): void {
    this.styles.adopt();
  }

  hostUpdate(): void {
    this.styles.adopt();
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
    if (this.element.hasUpdated) this.element.requestUpdate();
  }
}
