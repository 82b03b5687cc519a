// Compiled in the browser and zoneless. test/built/ covers the build ahead of time.
import '@angular/compiler';
import { Component, CUSTOM_ELEMENTS_SCHEMA, signal, ViewChild } from '@angular/core';
import { FormControl, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { createApplication } from '@angular/platform-browser';
import { expect, fixtureSync } from '@open-wc/testing';
import { X_CONTROLS, XTreeViewDirective } from '../../src/angular/index.js';
import {
  find,
  forbidConsoleFaults,
  people,
  selectedRows,
  shows,
  startEdit,
  textsOf,
} from '../support/page.js';
import { click, press } from '../support/input.js';

describe('Angular directives', () => {
  let app;
  let pages = 0;

  async function mount(template, state, { imports = X_CONTROLS, schemas = [] } = {}) {
    const selector = `page-${++pages}`;
    @Component({
      selector,
      template,
      imports: [FormsModule, ReactiveFormsModule, ...imports],
      schemas,
    })
    class Page {
      @ViewChild(XTreeViewDirective) tree;
      constructor() {
        Object.assign(this, state);
      }
    }
    app = await createApplication();
    return app.bootstrap(Page, fixtureSync('<div lang="en"></div>')).instance;
  }

  forbidConsoleFaults();
  afterEach(() => app.destroy());

  const VALUE_CONTROLS = [
    {
      tag: 'x-combo-box',
      property: 'value',
      attributes: '[items]="items"',
      empty: null,
      filled: 1,
    },
    { tag: 'x-toggle-3d', property: 'checked', attributes: '', empty: false, filled: true },
    {
      tag: 'x-file-selector',
      property: 'files',
      attributes: '',
      empty: [],
      filled: [new File([], 'a.txt')],
    },
  ];

  for (const { tag, property, attributes, empty, filled } of VALUE_CONTROLS) {
    it(`joins ${tag} to a form control: value, validity, touched and disabled`, async () => {
      const control = new FormControl(empty);
      const required = signal(true);
      await mount(
        `<${tag} label="Field" ${attributes} [required]="required()" [formControl]="control" /><input />`,
        { control, required, items: people() },
      );
      const element = document.querySelector(tag);
      await shows(() => control.errors, { required: true });
      control.setValue(filled);
      expect([element[property], control.valid]).to.eql([filled, true]);
      control.reset();
      expect([element[property], control.valid]).to.eql([empty, false]);
      required.set(false);
      await shows(() => control.valid, true);

      await element.updateComplete;
      element.focus();
      expect(control.touched).to.equal(false);
      await click(document.querySelector('input'));
      await shows(() => control.touched, true);

      control.disable();
      expect(element.matches(':disabled')).to.equal(true);
      control.enable();
      expect(element.matches(':disabled')).to.equal(false);
    });
  }

  it('tells ngModel of each pick, also of the same one after a reset', async () => {
    const owner = signal(0);
    await mount('<x-combo-box label="Owner" [items]="items" [(ngModel)]="owner" />', {
      owner,
      items: people(),
    });
    const field = await find('combobox');
    for (let round = 0; round < 2; round++) {
      owner.set(0);
      await shows(() => field.value, 'Person 0');
      await click(field);
      await click(await find('option', 'Person 2'));
      await shows(owner, 2);
    }
  });

  it('binds items and selection both ways, and has outputs for events', async () => {
    const [items, keys, asked] = [signal(people(2)), signal([1]), []];
    await mount(
      `<x-data-grid label="People" editable [columns]="[{ field: 'name' }]" [(items)]="items" [(selectedKeys)]="keys" (xItemsChange)="asked.push($event.type)" />`,
      { items, keys, asked },
    );
    await shows(selectedRows, ['Person 1']);
    await startEdit('Person 0', 'Ada');
    expect(keys()).to.eql([0]);
    await press('Enter');
    await shows(() => [items()[0].name, asked], ['Ada', ['x-items-change']]);
    await press('Control+z');
    await shows(() => items()[0].name, 'Person 0');
    items.set([{ id: 7, name: 'Grace' }]);
    await shows(() => textsOf('gridcell'), ['Grace']);
  });

  it("does not take the events of a grid in a row's details for its own", async () => {
    const heard = [];
    await mount(
      `<x-data-grid label="Teams" [items]="teams" [detailsKeys]="['a']" (xItemsChange)="heard.push('outer')" (itemsChange)="heard.push('outer items')" (selectedKeysChange)="heard.push('outer keys')">
        <ng-template xDetails>
          <x-data-grid label="People" editable [columns]="['name']" [items]="items" (xItemsChange)="heard.push('inner')" />
        </ng-template>
      </x-data-grid>`,
      { heard, teams: [{ id: 'a' }], items: people(1) },
    );
    await startEdit('Person 0', 'Ada');
    await press('Enter');
    await shows(() => heard, ['inner']);
  });

  it('does not ask itemKey for the key of a group', async () => {
    await mount(
      `<x-combo-box label="Owner" groupBy="age" [items]="items" [itemKey]="itemKey">
        <ng-template xGroup let-group><b>Aged {{ group.value }}</b></ng-template>
      </x-combo-box>`,
      { items: people(1), itemKey: ({ name }) => name.toLowerCase() },
    );
    await click(await find('combobox'));
    await shows(() => document.querySelector('b')?.textContent, 'Aged 20');
  });

  it('draws cell templates, follows their signals, and falls back when one goes', async () => {
    const [unit, custom] = [signal('years'), signal(true)];
    await mount(
      `<x-data-grid label="People" [items]="items" [columns]="[{ field: 'age' }]">
        @if (custom()) { <ng-template xCell="age" let-item let-text="text">{{ item.name }}: {{ text }} @if (unit()) { <i>{{ unit() }}</i> }</ng-template> }
      </x-data-grid>`,
      { unit, custom, items: people(1) },
    );
    await shows(() => textsOf('gridcell'), ['Person 0: 20 years']);
    unit.set('');
    await shows(() => textsOf('gridcell'), ['Person 0: 20']);
    unit.set('Jahre');
    await shows(() => textsOf('gridcell'), ['Person 0: 20 Jahre']);
    custom.set(false);
    await shows(() => textsOf('gridcell'), ['20']);
  });

  it('destroys the views of items that scroll away', async () => {
    const mounted = new Set();
    @Component({ selector: 'person-name', template: '{{ first }}', inputs: ['name'] })
    class Name {
      ngOnInit() {
        mounted.add((this.first = this.name));
      }
      ngOnDestroy() {
        mounted.delete(this.first);
      }
    }
    const page = await mount(
      `<x-tree-view label="People" style="height: 300px" [items]="items"><ng-template xItem let-item><person-name [name]="item.name" /></ng-template></x-tree-view>`,
      { items: people(5000) },
      { imports: [...X_CONTROLS, Name] },
    );
    await find('treeitem', 'Person 3');
    page.tree.element.scrollToKey(4000);
    await find('treeitem', 'Person 4000');
    await shows(() => mounted.has('Person 3'), false);
    expect(mounted.size).to.be.below(60);
  });

  it('drives a bare tag', async () => {
    const heard = [];
    await mount(
      '<x-tree-view label="People" [items]="items" (x-selection-change)="heard.push($event.detail.keys)" />',
      { heard, items: people() },
      { imports: [], schemas: [CUSTOM_ELEMENTS_SCHEMA] },
    );
    await click(await find('treeitem', 'Person 1'));
    expect(heard).to.eql([[1]]);
  });
});
