import { css } from 'lit';

export const fillStyles = css`
  .edit-filling::after {
    border-style: dashed;
  }
  :host(:focus-within) .edit-corner::before {
    content: '';
    position: absolute;
    z-index: 1;
    inset-block-end: 0;
    inset-inline-end: 0;
    width: 8px;
    height: 8px;
    border: solid var(--_surface);
    border-block-width: 1px 0;
    border-inline-width: 1px 0;
    background: var(--_accent);
    cursor: crosshair;
    forced-color-adjust: none;
  }
`;
