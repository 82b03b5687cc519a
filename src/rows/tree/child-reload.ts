import type { Key } from '../../collection-view/keys.js';
import { ChildLoader, type LoadChildren } from './child-loader.js';
import type { Hierarchy } from './hierarchy.js';

/** Loads the children of many nodes again, apart from those that show, to replace them at once. */
export class ChildReload<T> {
  readonly loader = new ChildLoader<T>(() => undefined);
  private isAborted = false;

  /**
   * Goes level by level, so that a function is asked only about nodes that it has given itself.
   * `wanted` is read anew for each.
   */
  async run(
    loadChildren: LoadChildren<T>,
    wanted: () => readonly Key[],
    read: (loaded: ReadonlyMap<Key, readonly T[]>) => Hierarchy<T>,
  ): Promise<void> {
    const { loader } = this;
    const asked = new Set<Key>();
    // The caller may be rendering, which is no time to read the tree.
    await Promise.resolve();
    while (!this.isAborted) {
      const hierarchy = read(loader.loaded);
      const level = wanted().flatMap((key) => (asked.has(key) ? [] : (hierarchy.find(key) ?? [])));
      if (!level.length) return;
      for (const { key } of level) asked.add(key);
      await Promise.all(level.map(({ key, item }) => loader.load(key, item, loadChildren)));
    }
  }

  abort(): void {
    this.isAborted = true;
    for (const key of [...this.loader.pending.keys()].reverse()) this.loader.abort(key);
  }
}
