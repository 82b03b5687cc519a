import '@angular/compiler';
import { Component, computed, signal } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { fixtureSync } from '@open-wc/testing';
import { X_CONTROLS } from '../../src/angular/index.js';
import { forbidConsoleFaults } from '../support/page.js';
import { renderContract } from '../support/render-contract.js';

const TAGS = { ComboBox: 'x-combo-box', DataGrid: 'x-data-grid', TreeView: 'x-tree-view' };

describe('Angular renders', () => {
  let app;
  let pages = 0;
  forbidConsoleFaults();
  afterEach(() => app.destroy());

  renderContract(async (control, propsOf) => {
    const state = signal({ who: 'Ann' });
    const props = computed(() => propsOf(state()));
    const inputs = Object.keys(props()).map((name) => `[${name}]="props().${name}"`);
    @Component({
      selector: `page-${++pages}`,
      template: `<${TAGS[control]} label="Test" ${inputs.join(' ')} />`,
      imports: X_CONTROLS,
    })
    class Page {
      props = props;
    }
    app = await createApplication();
    app.bootstrap(Page, fixtureSync('<div lang="en"></div>'));
    return (next) => {
      state.set(next);
      return app.whenStable();
    };
  });
});
