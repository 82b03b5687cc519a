import type { SourceHost } from '../host.js';
import { Reloader } from '../reloader.js';
import { LazyChildren } from './lazy-children.js';
import type { TreeSource } from './tree-source.js';

/** Lets a tree load children with the host's `loadChildren`, from its next `sync` on. */
export function addLazyLoading<T>(source: TreeSource<T>, host: SourceHost<T>): void {
  const { data } = source.rows;
  const lazy = (data.lazy = new LazyChildren(data, data.listener));
  source.reloader = new Reloader(
    host,
    () => host.props.loadChildren,
    () => lazy,
  );
}
