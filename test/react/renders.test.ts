import { fixtureSync, nextFrame } from '@open-wc/testing';
import { createElement as h, StrictMode, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import * as components from '../../src/react/index.js';
import { forbidConsoleFaults } from '../support/page.js';
import { renderContract } from '../support/render-contract.js';

describe('React renders', () => {
  let root;
  forbidConsoleFaults();
  afterEach(() => root.unmount());

  renderContract((control, propsOf) => {
    let setState;
    function App() {
      const [state, set] = useState({ who: 'Ann' });
      setState = set;
      return h(components[control], { label: 'Test', ...propsOf(state) });
    }
    root = createRoot(fixtureSync('<div lang="en"></div>'));
    flushSync(() => root.render(h(StrictMode, null, h(App))));
    return (state) => {
      setState(state);
      return nextFrame();
    };
  });
});
