import { css } from '@lit/reactive-element/css-tag.js';
import { popupStyles } from './popup.js';

/** Needs `theme` and `partStyles` beside it. */
export const menuStyles = css`
  ${popupStyles}
  .menu {
    min-width: 180px;
    padding: 4px;
    font-weight: normal;
    user-select: none;
  }
  .menu-item {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: var(--_row-height);
    padding: 0 8px;
    border-radius: calc(var(--_radius) - 2px);
    outline-offset: -2px;
    cursor: default;
  }
  /* The clear outline shows in forced colours. */
  .menu-item:focus {
    outline: 2px solid #0000;
    background: var(--_selected);
  }
  .menu-item:focus-visible {
    outline: var(--_focus-ring);
  }
  .menu-item[aria-disabled='true'] > * {
    opacity: 0.5;
  }
  .menu kbd {
    margin-inline-start: auto;
    padding-inline-start: 16px;
    color: var(--_text-muted);
    font: inherit;
    font-size: 0.86em;
  }
  .menu kbd::after {
    content: attr(data-keys);
    direction: ltr;
    unicode-bidi: isolate;
  }
  .menu hr {
    margin: 4px -4px;
    border: 0;
    border-top: 1px solid var(--_line);
  }
`;
