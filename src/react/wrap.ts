import { createComponent } from '@lit/react';
import * as React from 'react';
import { Binding } from '../adapter/binding.js';
import { pascalCase, type Description } from '../adapter/description.js';
import { RENDERERS, withCellRenderers } from '../adapter/outlet.js';
import { Portals, PortalStore } from './portals.js';
import { CONTROLLED } from './props.js';

type Props = Record<string, unknown>;

// React 18 warns of layout effects on the server.
const useLayoutEffect = globalThis.document ? React.useLayoutEffect : React.useEffect;

const handlerName = (type: string): string => `on${pascalCase(type.replace(/^x-/, ''))}`;
const defaultName = (model: string): string => `default${pascalCase(model)}`;

function withPortals(props: Props, store: PortalStore): Props {
  const values = { ...props };
  for (const name of Object.values(RENDERERS))
    values[name] = store.adapt(props[name], name === RENDERERS.group) ?? props[name];
  values.columns = withCellRenderers(props.columns, (_, column) => store.adapt(column.render));
  return values;
}

/** Makes the React component of an element. */
export function wrap(description: Description): unknown {
  const events = Object.fromEntries(description.events.map((type) => [handlerName(type), type]));
  const controlled = CONTROLLED.filter((name) => name in description.models);
  // @lit/react would assign every property on every render, which undoes the user's changes.
  const bound = new Set([...description.properties, ...controlled.map(defaultName), 'form']);
  const Element = createComponent({
    react: React,
    tagName: description.tag,
    elementClass: description.element,
    events,
  }) as React.ElementType;

  function useBinding(props: Props, store: PortalStore): void {
    const binding = React.useRef<Binding>(undefined);
    const [touched] = React.useState(() => new Set<string>());
    const [, rerender] = React.useReducer((count: number) => count + 1, 0);

    // Before layout effects, since React resets a form between the two after its action.
    const committed = React.useRef(props);
    React.useInsertionEffect(() => void (committed.current = props));
    const restore = (): void => {
      for (const name of controlled) {
        const { [name]: value, [defaultName(name)]: initial } = committed.current;
        const wanted = value === undefined ? initial : value;
        if (wanted !== undefined) binding.current?.set(name, wanted);
      }
    };

    useLayoutEffect(() => {
      if (!store.control) return;
      const isNew = !binding.current;
      if (isNew && 'form' in store.control) Object.assign(store.control, { afterReset: restore });
      binding.current ??= new Binding(store.control, description);
      if ('form' in store.control) binding.current.setForm(props.form);
      binding.current.update(withPortals(props, store));
      for (const name of controlled) {
        if (props[name] === undefined) {
          if (isNew) binding.current.set(name, props[defaultName(name)]);
        } else if (touched.has(name)) {
          // As with a controlled <input>, a change that the application did not take is undone.
          binding.current.set(name, props[name]);
        }
      }
      touched.clear();
    });

    const given = controlled.filter((name) => props[name] !== undefined);
    useLayoutEffect(() => {
      const stops = given.map((name) =>
        binding.current?.watch(name, () => {
          touched.add(name);
          rerender();
        }),
      );
      return () => stops.forEach((stop) => stop?.());
    }, [given.join()]);
  }

  const Control = React.forwardRef<HTMLElement | null, Props>((props, ref) => {
    const [store] = React.useState(() => new PortalStore());
    const keepElement = React.useCallback(
      (element: HTMLElement | null) => void (store.control = element),
      [store],
    );
    useBinding(props, store);
    React.useImperativeHandle(ref, () => store.control as HTMLElement, [store]);

    const passed: Props = { ref: keepElement };
    for (const [name, value] of Object.entries(props)) {
      if (name in events) {
        const handler = value as ((event: Event) => void) | undefined;
        // Events also bubble from the controls in a renderer's content.
        passed[name] = (event: Event) => event.target === event.currentTarget && handler?.(event);
      } else if (!bound.has(name)) passed[name] = value;
    }
    return React.createElement(
      React.Fragment,
      null,
      React.createElement(Element, passed),
      React.createElement(Portals, { store }),
    );
  });
  Control.displayName = pascalCase(description.tag.slice(2));
  return Control;
}
