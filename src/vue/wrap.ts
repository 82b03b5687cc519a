import {
  defineComponent,
  getCurrentInstance,
  h,
  isReactive,
  onBeforeUnmount,
  onMounted,
  onUpdated,
  toRaw,
  watch,
} from 'vue';
import { Binding } from '../adapter/binding.js';
import { pascalCase, type Description } from '../adapter/description.js';
import { isPlainData } from '../adapter/equal.js';
import { SlotTeleports } from './teleports.js';

type Values = Record<string, unknown>;

/** Settings that applications change in place. Other values keep their identity. */
const COPY_DEPTHS: Record<string, number | undefined> = {
  columns: 3,
  columnFilters: 3,
  params: 8,
  sort: 2,
  groupBy: 1,
  menu: 1,
  files: 1,
  selectedKeys: 1,
  selectedItems: 1,
  expandedKeys: 1,
  detailsKeys: 1,
};

/** A copy, by which a later change in place is noticed. Reading it all makes Vue track it all. */
function snapshot(value: unknown, depth: number): unknown {
  if (depth === 0 || !isPlainData(value)) return value;
  if (Array.isArray(value)) return value.map((entry) => snapshot(entry, depth - 1));
  return Object.fromEntries(
    Object.entries(value).map(([key, entry]) => [key, snapshot(entry, depth - 1)]),
  );
}

/** Makes the Vue component of an element. */
export function wrap(description: Description): unknown {
  const { tag, properties, booleans, events, mainModel } = description;
  const models = Object.keys(description.models);
  // Without a default, Vue turns an absent boolean into `false`.
  const declare = (name: string): object => ({
    type: booleans.includes(name) ? Boolean : null,
    default: undefined,
  });

  function valuesOf(props: Values): Values {
    const given = (name: string): unknown =>
      name === mainModel && props.modelValue !== undefined ? props.modelValue : props[name];
    const depthOf = (name: string): number =>
      COPY_DEPTHS[name] ?? Number(name === 'value' && Array.isArray(given(name)));
    return Object.fromEntries(
      properties.map((name) => [name, snapshot(given(name), depthOf(name))]),
    );
  }

  return defineComponent({
    name: pascalCase(tag.slice(2)),
    props: {
      ...Object.fromEntries(properties.map((name) => [name, declare(name)])),
      modelValue: declare(mainModel),
      modelModifiers: declare(''),
    },
    emits: [...events, ...[...models, 'modelValue'].map((name) => `update:${name}`)],
    setup(props: Values, { emit, slots }) {
      const instance = getCurrentInstance();
      const teleports = new SlotTeleports(slots);
      const stops: (() => void)[] = [];
      let binding: Binding | undefined;
      let values: Values = {};

      const shownItems = (): unknown =>
        (teleports.control as { items?: unknown } | undefined)?.items;
      const update = (): void => {
        // `v-model:items` hands the element's own array back inside a proxy.
        const raw = toRaw(values.items);
        const items = raw === shownItems() ? raw : values.items;
        binding?.update(teleports.withRenderers({ ...values, items }));
      };
      const isBound = (name: string): boolean => !!instance?.vnode.props?.[`onUpdate:${name}`];

      onMounted(() => {
        teleports.control = instance?.vnode.el as HTMLElement;
        binding = new Binding(teleports.control, description);
        update();
        // Models first, so that a listener for `change` finds its variable up to date.
        for (const name of models) {
          const names = [name, ...(name === mainModel ? ['modelValue'] : [])];
          const tell = (value: unknown): void =>
            names.filter(isBound).forEach((one) => emit(`update:${one}`, value));
          stops.push(binding.watch(name, tell, () => names.some(isBound)));
        }
        for (const type of events) stops.push(binding.listen(type, (event) => emit(type, event)));
      });
      onUpdated(update);
      onBeforeUnmount(() => stops.forEach((stop) => stop()));

      // A reactive array may change in place. A CollectionView reports its own changes.
      watch(
        () => (Array.isArray(props.items) && isReactive(props.items) ? props.items : undefined),
        (items, before) => {
          if (!items || items !== before) return;
          if (toRaw(shownItems()) === toRaw(items)) binding?.refresh();
          else binding?.set('items', items);
        },
        { deep: true, flush: 'post' },
      );

      return () => {
        values = valuesOf(props);
        return h(tag, null, [...(slots.default?.() ?? []), teleports.render()]);
      };
    },
  });
}
