import { css } from 'lit';
import { partStyles } from '../parts.styles.js';
import { theme } from '../theme.js';
import { viewportStyles } from '../viewport/styles.js';

/** What combo box, tree view and data grid draw alike. */
export const listStyles = [
  theme,
  partStyles,
  viewportStyles,
  css`
    mark {
      border-radius: 2px;
      background: var(--x-match, light-dark(#ffe58a, #665200));
      color: var(--_text);
    }
    .problem {
      display: flex;
      flex: none;
      align-items: center;
      gap: 8px;
      padding: 4px 4px 4px var(--_space);
      background: color-mix(in srgb, var(--_danger) 9%, var(--_surface));
      color: var(--_danger);
    }
    .problem > span {
      flex: 1;
      max-height: 6em;
      overflow: hidden;
      overflow-wrap: anywhere;
    }
    .empty {
      display: flex;
      align-items: center;
      justify-content: center;
      gap: 8px;
      padding: calc(2 * var(--_space));
      color: var(--_text-muted);
    }
    .check {
      display: inline-grid;
      flex: none;
      place-content: center;
      width: 16px;
      height: 16px;
      border: 1px solid var(--_border);
      border-radius: 4px;
      background: var(--_surface);
    }
    .check.on {
      border-color: var(--_accent);
      background: var(--_accent);
      color: var(--_on-accent);
    }
    .check > .icon {
      width: 14px;
      stroke-width: 2;
    }
  `,
];
