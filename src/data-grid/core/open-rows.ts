import type { Key } from '../../collection-view/keys.js';
import type { Sources } from './sources.js';

/** Which rows are open. It is kept apart from the features that open them, which may come later. */
export class OpenRows {
  details = new Set<Key>();
  /** A tree puts its rows here, once it has taken over the keys. */
  nodes: { expandedKeys: readonly Key[] } = { expandedKeys: [] };

  constructor(private readonly sources: Sources) {}

  get groups(): { collapsedIds: string[] } {
    return this.sources.list.groups;
  }
}
