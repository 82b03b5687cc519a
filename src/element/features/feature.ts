import type { CSSResult } from 'lit';

/** A part of a control that the control works without. `Api` is what it offers to others. */
export interface Feature<Context, Name extends string = string, Api = unknown> {
  readonly name: Name;
  /** The features that are set up before it. `setup` gets their APIs by name. */
  readonly requires?: readonly Feature<Context>[];
  readonly styles?: readonly CSSResult[];
  /** Runs once for each element, which may already be drawn. */
  setup(context: Context, required: never): Api;
}

/** What a feature's `setup` returns. */
export type ApiOf<F> = F extends { setup(...parameters: never[]): infer Api } ? Api : never;

type ApisOf<Required extends readonly { name: string }[]> = {
  [F in Required[number] as F['name']]: ApiOf<F>;
};

type DefineFeature<Context> = <
  Name extends string,
  Api,
  const Required extends readonly Feature<Context>[] = [],
>(
  definition: Omit<Feature<Context, Name>, 'requires' | 'setup'> & {
    requires?: Required;
    setup(context: Context, required: ApisOf<Required>): Api;
  },
) => Feature<Context, Name, Api>;

/** Makes a control's `feature` function, which types `setup` from `requires`. */
export function featureFactory<Context>(): DefineFeature<Context> {
  return (definition) => definition;
}
