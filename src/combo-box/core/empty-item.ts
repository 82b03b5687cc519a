import type { Dropdown } from './dropdown.js';
import { text, type ActionOption } from './option.js';
import type { Picker } from './picker.js';
import type { BaseContext } from './props.js';
import type { Search } from './search.js';
import type { Value } from './value.js';

type Context = BaseContext & { value: Value; search: Search; dropdown: Dropdown; picker: Picker };

/** The option that stands for no value. */
export function emptyItem(box: Context): ActionOption & { key: symbol } {
  const { props, value, search, dropdown, picker, words } = box;
  return {
    key: Symbol(),
    isOffered: () => props.emptyItem != null && (search.matcher?.test(props.emptyItem) ?? true),
    state: () => ({
      kind: 'empty-item',
      content: text(props.emptyItem || words.say('blank')),
      selected: !value.keys.length,
    }),
    activate() {
      picker.choose([]);
      dropdown.close();
    },
  };
}
