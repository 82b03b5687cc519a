import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { App } from './src/App';

process.stdout.write(renderToString(createElement(App)));
