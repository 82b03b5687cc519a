/** What an adapter knows about an element. Each one in generated/ comes from the manifest. */
export interface Description {
  tag: string;
  element: new () => HTMLElement;
  properties: readonly string[];
  booleans: readonly string[];
  events: readonly string[];
  /** The properties that a user's action changes, with the events that may follow the change. */
  models: Readonly<Record<string, readonly string[]>>;
  /** The model that a form, or a plain `v-model`, binds. */
  mainModel: string;
}

/** The properties of an element that an application may set. */
export type Properties<E, D extends Description> = Partial<
  Pick<E, D['properties'][number] & keyof E>
>;

/** The `form` attribute of a value control: the id of the form that it belongs to. */
export type FormAttribute<E> = E extends { form: unknown } ? { form?: string } : unknown;

/** The keys of a tree or a grid, in the types of the application's own state. */
export interface RowKeys<Selected, Expanded> {
  selectedKeys: readonly Selected[];
  expandedKeys: readonly Expanded[];
}

/** The element's type, in which `Keys` replaces properties that hold keys of unknown type. */
export type Keyed<E, Keys> = Keys & Omit<E, keyof Keys>;

/** `'items-change'` gives `'ItemsChange'`. */
export type PascalCase<S> = S extends `${infer Head}-${infer Rest}`
  ? `${Capitalize<Head>}${PascalCase<Rest>}`
  : Capitalize<S & string>;

/** An event as a listener on the element itself gets it. */
export type EventOn<E, Fired> = Fired & { target: E; currentTarget: E };

/** The item type of a bare tag, which has no place for a type argument. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- `unknown` would refuse every callback
export type AnyItem = any;

export function pascalCase(name: string): string {
  return name.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase());
}
