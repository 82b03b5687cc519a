import type { Key } from '../../collection-view/keys.js';

/** Makes a user's change again on the server's version of an item. */
export type Redo<T> = (item: T, source: unknown) => T;

interface UnsavedEdit<T> {
  readonly key: Key;
  readonly redo: Redo<T>;
  state: 'saving' | 'saved' | 'failed';
}

/** The edits that a reply may lack, because it was asked for before they were saved. */
export class UnsavedEdits<T> {
  /** By item, in order. A saved edit stays while an earlier one, which it overrules, is saving. */
  private readonly byKey = new Map<Key, UnsavedEdit<T>[]>();
  private readonly byRequest = new Set<UnsavedEdit<T>[]>();

  /** Returns the function to call when the save has ended. */
  add(key: Key, redo: Redo<T>): (isSaved: boolean) => void {
    const edit: UnsavedEdit<T> = { key, redo, state: 'saving' };
    const edits = [...(this.byKey.get(key) ?? []), edit];
    this.byKey.set(key, edits);
    for (const lacking of this.byRequest) lacking.push(edit);
    return (isSaved) => {
      edit.state = isSaved ? 'saved' : 'failed';
      if (!this.byKey.get(key)?.some(({ state }) => state === 'saving')) this.byKey.delete(key);
    };
  }

  /** Call as a request is sent. `applyTo` puts the edits into an item of its reply. */
  watch(source: unknown): { applyTo(key: Key, item: T): T; end(): void } {
    const lacking = [...this.byKey.values()].flat();
    this.byRequest.add(lacking);
    return {
      applyTo: (key, item) =>
        lacking
          .filter((edit) => edit.state !== 'failed' && Object.is(edit.key, key))
          .reduce((edited, { redo }) => redo(edited, source), item),
      end: () => void this.byRequest.delete(lacking),
    };
  }
}
