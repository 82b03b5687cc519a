import type { Offer } from './catalog.js';
import type { Feature } from './feature.js';

/** How often the import of each offer has failed. */
const failureCounts = new WeakMap<object, number>();

/** A bundler may rename a chunk's exports, or wrap them in an object. */
function featureIn<Context>(module: object, name: string): Feature<Context> | undefined {
  const exports = Object.values(module) as (object | undefined)[];
  const wrapped = exports.flatMap((each): unknown[] => Object.values(each ?? {}));
  const candidates = [...exports, ...wrapped] as (Feature<Context> | undefined)[];
  return candidates.find((each) => each?.name === name && 'setup' in each);
}

/**
 * Some browsers remember a failed import until the page is reloaded, so a retry asks for the file
 * that the error names under a new URL. That cannot replace a file that the feature imports.
 */
async function importUncached(error: unknown, failures: number): Promise<object> {
  const failed = /dynamically imported module: (http\S+)$/.exec(String(error))?.[1];
  if (!failures || !failed) return {};
  const url = new URL(failed);
  url.searchParams.set('retry', String(failures));
  const module = import(/* @vite-ignore */ /* webpackIgnore: true */ url.href) as Promise<object>;
  return module.catch(() => ({}));
}

export async function importFeature<Context>(
  name: string,
  offer: Offer<Context>,
): Promise<Feature<Context>> {
  try {
    const feature = featureIn<Context>(await offer.load(), name);
    if (!feature) throw new Error(`The module of the feature "${name}" does not export it.`);
    return feature;
  } catch (error) {
    const failures = failureCounts.get(offer) ?? 0;
    failureCounts.set(offer, failures + 1);
    const feature = featureIn<Context>(await importUncached(error, failures), name);
    if (!feature) throw error;
    return feature;
  }
}
