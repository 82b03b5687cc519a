// The main use of each control, with only the input that every engine's driver has.
import { expect, fixture } from '@open-wc/testing';
import { Command, notify } from '../../src/index.js';
import { wheel } from '../support/browser.js';
import { allByPart, eventually, focused, textOf } from '../support/dom.js';
import { file, transferOf } from '../support/file-selector.js';
import { click, hover, mouseDown, mouseUp, press, resetMouse, type } from '../support/input.js';
import { find, people, selectedRows, shows, startEdit, textsOf } from '../support/page.js';
import { loadPlaces, loadPlaceTree } from '../support/places.js';

async function mount(markup, properties = {}) {
  const form = await fixture(`<form lang="en">${markup}</form>`);
  const element = Object.assign(form.firstElementChild, properties);
  await element.updateComplete;
  return { form, element, submitted: (name) => new FormData(form).getAll(name) };
}

afterEach(() => resetMouse());

describe('core flows: combo box', () => {
  const OPTIONS = `<optgroup label="Swiss"><option value="zh">Zürich</option><option value="be">Bern</option></optgroup>`;

  it('filters, picks by keyboard, submits and resets', async () => {
    const { form, submitted } = await mount(
      `<x-combo-box label="City" name="city">${OPTIONS}</x-combo-box>`,
    );
    const field = await find('combobox');
    await click(field);
    await type('zur');
    await shows(() => textsOf('option'), ['Zürich']);
    await press('ArrowDown', 'Enter');
    await shows(() => [field.value, submitted('city')], ['Zürich', ['zh']]);
    form.reset();
    await shows(() => field.value, '');
  });

  it('picks several by pointer, with the list under the field', async () => {
    const { submitted } = await mount(
      `<x-combo-box label="City" name="city" multiple>${OPTIONS}</x-combo-box>`,
    );
    const field = await find('combobox');
    await click(field);
    await eventually(async () => {
      const gap =
        (await find('listbox')).getBoundingClientRect().top - field.getBoundingClientRect().bottom;
      expect(gap).to.be.within(0, 30);
    });
    await click(await find('option', 'Bern'));
    await click(await find('option', 'Zürich'));
    await shows(() => submitted('city'), ['be', 'zh']);
  });

  it('adds the typed text', async () => {
    const { element } = await mount('<x-combo-box label="Owner" allow-add></x-combo-box>', {
      items: people(),
    });
    await click(await find('combobox'));
    await type('Ada');
    await click(await find('option', /Add.*Ada/));
    await shows(() => element.items.length, 4);
  });
});

describe('core flows: tree view', () => {
  it('expands and selects by keyboard', async () => {
    await mount('<x-tree-view label="Teams"></x-tree-view>', {
      items: [{ id: 'a', name: 'Team', children: people(2) }],
    });
    await click(await find('treeitem', 'Team'));
    await press('ArrowRight', 'ArrowDown', 'ArrowDown', ' ');
    await shows(
      () => [textsOf('treeitem'), selectedRows()],
      [['Team', 'Person 0', 'Person 1'], ['Person 1']],
    );
  });

  it('loads children', async () => {
    await mount('<x-tree-view label="Teams"></x-tree-view>', {
      items: [{ id: 'a', name: 'Team' }],
      hasChildren: ({ id }) => id === 'a',
      loadChildren: async () => people(1),
    });
    await click(await find('treeitem', 'Team'));
    await press('ArrowRight');
    await shows(() => textsOf('treeitem'), ['Team', 'Person 0']);
  });

  it('filters the places, keeping the way to a match', async () => {
    await mount('<x-tree-view label="Places" style="height: 300px"></x-tree-view>', {
      items: await loadPlaceTree(),
      filter: 'Zermatt',
    });
    await shows(() => textsOf('treeitem'), ['Switzerland', 'CH-VS', 'Zermatt']);
  });
});

describe('core flows: data grid', () => {
  const grid = (attributes, items) =>
    mount(`<x-data-grid label="Rows" style="height: 300px" ${attributes}></x-data-grid>`, {
      items,
      columns: [{ field: 'name' }],
    });

  it('scrolls, sorts and filters the places, drawing only what is in view', async () => {
    const places = await loadPlaces();
    const { element } = await grid('', places);
    await wheel(await find('gridcell', places[2].name), { deltaY: 2000 });
    await eventually(() => expect(textsOf('gridcell')).not.to.include(places[10].name));
    element.scrollToKey(places.at(-1).id);
    await find('gridcell', places.at(-1).name);
    expect(textsOf('row').length).to.be.below(60);
    element.filter = 'zermatt';
    await shows(() => textsOf('gridcell'), ['Zermatt']);
    element.filter = 'interlaken';
    await click(await find('columnheader', /Name/));
    const expected = places.map(({ name }) => name).filter((name) => /interlaken/i.test(name));
    await shows(() => textsOf('gridcell'), expected.sort(new Intl.Collator('en').compare));
  });

  it('edits a cell and undoes it', async () => {
    const { element } = await grid('editable', people());
    await startEdit('Person 1', 'Ada');
    await press('Enter');
    await shows(() => element.items[1].name, 'Ada');
    await press('Control+z');
    await shows(() => textsOf('gridcell'), ['Person 0', 'Person 1', 'Person 2']);
  });

  it('selects a range', async () => {
    await grid('selection-mode="multiple"', people());
    await click(await find('gridcell', 'Person 0'));
    await click(await find('gridcell', 'Person 1'), { keys: ['Shift'] });
    await shows(selectedRows, ['Person 0', 'Person 1']);
  });

  it('moves a row by dragging and by keyboard', async () => {
    const { element } = await grid('reorderable', people());
    const order = () => element.items.map(({ id }) => id);
    const last = await find('gridcell', 'Person 2');
    await mouseDown(allByPart(element, 'drag-handle')[0]);
    await hover(last, { y: 0.1 });
    await hover(last, { y: 0.9 });
    await mouseUp();
    await shows(order, [1, 2, 0]);
    await press('Alt+ArrowUp');
    await shows(order, [1, 0, 2]);
  });
});

describe('core flows: file selector', () => {
  it('takes a dropped file, refuses a wrong one, submits and clears', async () => {
    const { element, submitted } = await mount(
      '<x-file-selector label="Report" name="report" accept=".csv"></x-file-selector>',
    );
    function drop(name) {
      const event = new Event('drop', { bubbles: true, composed: true, cancelable: true });
      allByPart(element, 'field')[0].dispatchEvent(
        Object.assign(event, { dataTransfer: transferOf([file(name)]) }),
      );
    }
    drop('photo.png');
    await eventually(() =>
      expect(textOf(allByPart(element, 'message')[0])).to.contain('photo.png'),
    );
    drop('sales.csv');
    await shows(() => submitted('report').map(({ name }) => name), ['sales.csv']);
    await click(await find('button', /Clear/));
    await shows(() => element.files.length, 0);
  });
});

describe('core flows: notify popup', () => {
  it('runs an action, over a modal dialog too', async () => {
    const { form } = await mount(
      '<x-notify-popup></x-notify-popup><dialog><button>OK</button></dialog>',
    );
    form.querySelector('dialog').showModal();
    let undone = false;
    const { closed } = notify({
      message: 'Removed',
      duration: 0,
      actions: [new Command({ label: 'Undo', execute: () => (undone = true) })],
    });
    const button = await find('button', 'Undo');
    await shows(() => allByPart(document.body, 'notification')[0].getAnimations().length, 0);
    await click(button);
    expect([await closed, undone]).to.eql(['action', true]);
  });

  it('times out', async () => {
    await mount('<x-notify-popup></x-notify-popup>');
    await hover([5, 5]);
    expect(await notify({ message: 'Saved', duration: 100 }).closed).to.equal('timeout');
  });
});

describe('core flows: toggle', () => {
  it('switches by pointer and keyboard, and submits', async () => {
    const { submitted } = await mount('<x-toggle-3d name="bold">Bold</x-toggle-3d>');
    const button = await find('button', 'Bold');
    await click(button);
    await shows(
      () => [button.ariaPressed, submitted('bold'), focused() === button],
      ['true', ['on'], true],
    );
    await press(' ');
    await shows(() => [button.ariaPressed, submitted('bold')], ['false', []]);
  });
});
