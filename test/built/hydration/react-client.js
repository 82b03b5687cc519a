import { createElement, StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { App } from './src/App';
import './src/style.css';

hydrateRoot(document.getElementById('app'), createElement(StrictMode, null, createElement(App)));
