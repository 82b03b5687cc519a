import TomSelect from 'tom-select/base';
import 'tom-select/dist/css/tom-select.css';
import { add, typeInto } from '../page/dom.js';

// It lists the first 50 matches only, by default; the others let the user scroll through all.
export function mount(parent, options) {
  const select = new TomSelect(add(parent, 'select'), {
    options,
    valueField: 'id',
    labelField: 'name',
    searchField: ['name'],
    sortField: [{ field: '$order' }, { field: '$score' }],
    diacritics: false,
    refreshThrottle: 0,
  });
  select.focus();
  return {
    cells: () => select.dropdown_content.querySelectorAll('.option'),
    count: () => select.currentResults.total,
    type: (text) => typeInto(select.control_input, text),
  };
}
