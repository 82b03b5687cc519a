import '@vaadin/combo-box';
import { add, typeInto } from '../page/dom.js';

export function mount(parent, items) {
  const combo = add(parent, 'vaadin-combo-box', {
    label: 'Place',
    itemLabelPath: 'name',
    itemValuePath: 'id',
    items,
  });
  return {
    ready: combo.updateComplete.then(() => {
      combo.focus();
      combo.open();
    }),
    cells: () => document.querySelectorAll('vaadin-combo-box-item'),
    count: () => combo.filteredItems.length,
    type: (text) => typeInto(combo.inputElement, text),
  };
}
