import { isObject, textOf } from '../../collection-view/accessor.js';
import { numericKey, type Key } from '../../collection-view/keys.js';
import { sameList } from '../../collection-view/same-list.js';
import { memo } from '../../rows/memo.js';
import { runAll } from '../../element/features/phases.js';
import type { FormValue } from '../../element/form-control.js';
import type { Choices } from './choices.js';
import { parseList, type Markup } from './markup.js';
import { valueAssigned } from './points.js';
import type { BaseContext, Item } from './props.js';

type Context = BaseContext & { markup: Markup; choices: Choices };

interface Resolved {
  keys: Key[];
  /** Each key's item as last seen, so that it keeps its label when it leaves the list. */
  items: Map<Key, Item | undefined>;
  unlisted: Key[];
}

/** What the value was set to. With neither field, the `<option selected>` children decide. */
export interface Given {
  value?: unknown;
  /** They label the keys that the list lacks. Without `value`, they are the value. */
  items?: readonly Item[];
}

/** The value: what was given, read against the items of the moment. It never drops a key. */
export class Value {
  /** Free text, which is not looked up although it may spell a key. */
  readonly custom = new Set<Key>();
  private given: Given = {};
  private readonly resolved = memo<Resolved>();
  private readonly copied = memo<Key[]>();
  private readonly submitted = memo<FormValue>();
  private readonly saved = memo<string>();

  constructor(private readonly box: Context) {}

  /** In the order of picking. It is the same array until the value changes. */
  get keys(): Key[] {
    return this.current.keys;
  }

  /** The keys for the page, which may change the array in place and hand it back. */
  get list(): Key[] {
    const { keys } = this;
    return this.copied([keys, this.given], (last) =>
      last && sameList(last, keys) ? last : [...keys],
    );
  }

  /** The items that were last given to label the value. */
  get labelItems(): readonly Item[] | undefined {
    return this.given.items;
  }

  get items(): Item[] {
    return [...this.current.items.values()].filter((item) => item !== undefined);
  }

  /** The keys that no item has, free text aside. */
  get unlisted(): Key[] {
    return this.current.unlisted;
  }

  /** A snapshot, for asking about many keys. */
  get lookup(): ReadonlyMap<Key, unknown> {
    return this.current.items;
  }

  has(key: Key): boolean {
    return this.lookup.has(key);
  }

  labelOf(key: Key): string {
    const item = this.current.items.get(key) ?? (isObject(key) ? key : undefined);
    return item === undefined ? textOf(key) : this.box.choices.shortLabel(item);
  }

  /** Sets the value without an event. */
  assign(given: Given): void {
    this.given = given;
    this.box.dom.requestUpdate('value', undefined, { hasChanged: () => true });
    runAll(this.box, valueAssigned);
  }

  formValue(): FormValue {
    const { keys } = this;
    const { name, multiple } = this.box.props;
    return this.submitted([keys, name, multiple], () => {
      const texts = keys.map((key) => (isObject(key) ? this.labelOf(key) : textOf(key)));
      if (!multiple || !name) return texts.at(0) ?? null;
      const data = new FormData();
      for (const text of texts) data.append(name, text);
      return data;
    });
  }

  /** The keys as JSON. An item that is its own key cannot be found again, and is left out. */
  formState(): string {
    const { keys } = this;
    const plain = (key: Key): Key => (typeof key === 'number' ? key : textOf(key));
    return this.saved([keys], () =>
      JSON.stringify(keys.filter((key) => !isObject(key)).map(plain)),
    );
  }

  private get current(): Resolved {
    const { data, choices, props, markup } = this.box;
    const { multiple } = props;
    const { all } = data;
    const source = choices.syncedSource;
    const basis = [this.given, multiple, all, all.version, source, source.version, markup.selected];
    return this.resolved(basis, (last) => this.resolve(last));
  }

  private resolve(last?: Resolved): Resolved {
    const { data, choices, props, markup } = this.box;
    const { multiple } = props;
    const { keyOf } = data.all;
    const givenItems = new Map(this.given.items?.map((item) => [keyOf(item), item]));
    const preselected = markup.isUsed ? markup.selected : undefined;
    const { value = this.given.items ? [...givenItems.keys()] : preselected } = this.given;
    const wanted = multiple && typeof value === 'string' ? parseList(value) : [value].flat();
    const items = new Map<Key, Item | undefined>();
    const unlisted: Key[] = [];
    const known = (key: Key): Item | undefined => givenItems.get(key) ?? last?.items.get(key);

    for (let key of multiple ? wanted : wanted.slice(0, 1)) {
      if (key == null) continue;
      let item: Item | undefined;
      if (!this.custom.has(key)) {
        item = choices.find(key);
        const number = item === undefined ? numericKey(key) : undefined;
        if (number !== undefined && (choices.find(number) ?? known(number)) !== undefined) {
          item = choices.find((key = number));
        }
        if (item === undefined) {
          item = known(key);
          if (key === '' && item === undefined) continue;
          if (!items.has(key)) unlisted.push(key);
        }
      }
      items.set(key, item);
    }
    for (const key of this.custom) if (!items.has(key)) this.custom.delete(key);
    const keys = [...items.keys()];
    return { keys: last && sameList(keys, last.keys) ? last.keys : keys, items, unlisted };
  }
}
