import { expect, fixtureSync, nextFrame } from '@open-wc/testing';
import {
  createContext,
  createElement as h,
  createRef,
  StrictMode,
  useContext,
  useEffect,
  useState,
} from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { ComboBox, DataGrid, Toggle3d, TreeView } from '../../src/react/index.js';
import {
  find,
  forbidConsoleFaults,
  people,
  selectedRows,
  shows,
  startEdit,
  textsOf,
} from '../support/page.js';
import { focused, textOf } from '../support/dom.js';
import { click, press } from '../support/input.js';

describe('React components', () => {
  let root;
  const render = (element) => flushSync(() => root.render(h(StrictMode, null, element)));
  const style = { height: 300 };

  forbidConsoleFaults();
  beforeEach(() => (root = createRoot(fixtureSync('<div lang="en"></div>'))));
  afterEach(() => root.unmount());

  it('gives the element to a ref, and passes HTML attributes on', () => {
    const ref = createRef();
    render(h(Toggle3d, { ref, id: 'bold', className: 'wide', 'data-x': '1' }, 'Bold'));
    expect(ref.current.matches('x-toggle-3d#bold.wide[data-x="1"]')).to.equal(true);
  });

  it('leaves booleans off for false and undefined, and restores defaults', () => {
    const ref = createRef();
    render(h(TreeView, { ref, label: 'People', editable: true, selectionMode: 'multiple' }));
    render(h(TreeView, { ref, label: 'People', editable: undefined, reorderable: false }));
    expect(ref.current).to.include({
      editable: false,
      reorderable: false,
      selectionMode: 'single',
    });
  });

  it('undoes each change that a controlled component does not take', async () => {
    const heard = [];
    const onChange = (event) => heard.push(event.target.checked);
    render(h(Toggle3d, { checked: false, onChange }, 'Bold'));
    const button = await find('button', 'Bold');
    for (const expected of [[true], [true, true]]) {
      await click(button);
      await shows(() => [heard, button.ariaPressed], [expected, 'false']);
    }
  });

  it('holds a controlled selection', async () => {
    const heard = [];
    render(
      h(TreeView, {
        label: 'People',
        items: people(),
        selectedKeys: [0],
        onSelectionChange: ({ detail }) => heard.push(detail.keys),
      }),
    );
    await click(await find('treeitem', 'Person 2'));
    await shows(() => [heard, selectedRows()], [[[2]], ['Person 0']]);
  });

  it("keeps the user's value in an uncontrolled component", async () => {
    const app = () => h(ComboBox, { label: 'Owner', items: people(), defaultValue: 1 });
    render(app());
    const field = await find('combobox');
    await shows(() => field.value, 'Person 1');
    await click(field);
    await click(await find('option', 'Person 2'));
    render(app());
    await nextFrame();
    expect(field.value).to.equal('Person 2');
  });

  it('goes back to the default or the controlled state when the form is reset', async () => {
    const form = createRef();
    const owner = createRef();
    const app = (defaultValue) =>
      h(
        'form',
        { ref: form },
        h(Toggle3d, { name: 'bold', defaultChecked: true }, 'Bold'),
        h(Toggle3d, { name: 'italic', checked: true }, 'Italic'),
        h(ComboBox, { ref: owner, name: 'owner', label: 'Owner', items: people(), defaultValue }),
      );
    const submitted = () => Object.fromEntries(new FormData(form.current));
    render(app(1));
    await click(await find('button', 'Bold'));
    render(app(2));
    expect(submitted()).to.eql({ italic: 'on', owner: '1' });
    form.current.reset();
    expect(submitted()).to.eql({ bold: 'on', italic: 'on', owner: '2' });
  });

  it('does not ask itemKey for the key of a group', async () => {
    const itemKey = ({ name }) => name.toLowerCase();
    const renderGroup = ({ value }) => h('b', null, `Aged ${value}`);
    render(h(ComboBox, { label: 'Owner', items: people(1), groupBy: 'age', itemKey, renderGroup }));
    await click(await find('combobox'));
    await shows(() => document.querySelector('b')?.textContent, 'Aged 20');
  });

  it('draws JSX with its context, and follows the context', async () => {
    const Unit = createContext('');
    const Age = ({ age }) => h('b', null, `${age} ${useContext(Unit)}`);
    const columns = [{ field: 'age', render: ({ age }) => h(Age, { age }) }];
    const grid = h(DataGrid, { label: 'People', items: people(2), columns });
    render(h(Unit.Provider, { value: 'years' }, grid));
    await shows(() => textsOf('gridcell'), ['20 years', '21 years']);
    render(h(Unit.Provider, { value: 'Jahre' }, grid));
    await shows(() => textsOf('gridcell'), ['20 Jahre', '21 Jahre']);
  });

  it('unmounts content that scrolls away, and passes no state to a recycled row', async () => {
    const mounted = new Set();
    function Name({ person }) {
      const [first] = useState(person.name);
      useEffect(() => {
        mounted.add(first);
        return () => void mounted.delete(first);
      }, [first]);
      return first;
    }
    const ref = createRef();
    const renderItem = (person) => h(Name, { person });
    render(h(TreeView, { ref, style, label: 'People', items: people(5000), renderItem }));
    await find('treeitem', 'Person 3');
    ref.current.scrollToKey(4000);
    await find('treeitem', 'Person 4000');
    await shows(() => mounted.has('Person 3'), false);
    expect(mounted.size).to.be.below(60);
    render(null);
    await shows(() => mounted.size, 0);
  });

  it('does not take the events of a control inside a cell for its own', async () => {
    const heard = [];
    const hear = (name) => () => heard.push(name);
    const inner = h(TreeView, {
      label: 'Team',
      items: people(1),
      onSelectionChange: hear('inner'),
    });
    const columns = [{ field: 'name', render: () => inner }];
    render(
      h(DataGrid, {
        label: 'People',
        items: people(1),
        columns,
        selectionMode: 'none',
        onSelectionChange: hear('outer'),
      }),
    );
    (await find('treeitem', 'Person 0')).focus();
    await press(' ');
    await shows(() => heard, ['inner']);
  });

  it('keeps scroll, selection and an open edit through a render with equal, new props', async () => {
    const ref = createRef();
    const edits = [];
    const app = () =>
      h(DataGrid, {
        ref,
        style,
        label: 'People',
        editable: true,
        items: people(500),
        itemKey: (person) => person.id,
        filter: (person) => person.age > 0,
        sort: [{ by: 'id', direction: 'asc' }],
        columns: [{ field: 'name' }, { field: 'age', render: ({ age }) => h('b', null, age) }],
        onItemsChange: ({ detail }) => edits.push(detail.items[300].name),
      });
    render(app());
    await find('gridcell', 'Person 0');
    ref.current.scrollToKey(300);
    await startEdit('Person 300', 'Ada');
    const editor = focused();
    const { top } = editor.getBoundingClientRect();
    render(app());
    await nextFrame();
    await nextFrame();
    expect(focused() === editor).to.equal(true);
    expect([editor.value, editor.getBoundingClientRect().top]).to.eql(['Ada', top]);
    expect(ref.current.selectedKeys).to.eql([300]);
    await press('Enter');
    await shows(() => edits, ['Ada']);
  });

  it('keeps undo when the edited items come back through state', async () => {
    function App() {
      const [items, setItems] = useState(people);
      const onItemsChange = ({ detail }) => setItems([...detail.items]);
      const grid = h(DataGrid, { label: 'People', editable: true, items, onItemsChange });
      return h('div', null, grid, h('output', null, items[0].name));
    }
    render(h(App));
    const name = () => textOf(document.querySelector('output'));
    await startEdit('Person 0', 'Ada');
    await press('Enter');
    await shows(name, 'Ada');
    await press('Control+z');
    await shows(name, 'Person 0');
  });

  it('with params, does not reload for a newly made dataSource, and calls the newest', async () => {
    const ref = createRef();
    const calls = [];
    const app = (version) =>
      h(DataGrid, {
        ref,
        label: 'People',
        columns: [{ field: 'name' }],
        params: { team: 'a' },
        async dataSource() {
          calls.push(version);
          return { items: people(), total: 3 };
        },
      });
    render(app(1));
    await find('gridcell', 'Person 0');
    render(app(2));
    await ref.current.updateComplete;
    await nextFrame();
    expect(calls).to.eql([1]);
    ref.current.refresh();
    await shows(() => calls, [1, 2]);
  });

  it('drives a bare tag', async () => {
    const heard = [];
    const listener = ({ detail }) => heard.push(detail.keys);
    render(
      h('x-tree-view', { label: 'People', items: people(), 'onx-selection-change': listener }),
    );
    await click(await find('treeitem', 'Person 1'));
    expect(heard).to.eql([[1]]);
  });
});
