import { css } from 'lit';

export const renameStyles = css`
  .rename {
    display: block;
    width: 100%;
    min-height: calc(var(--_row-height) - 4px);
    margin-block: 2px;
    -webkit-user-select: text;
    user-select: text;
  }
  .text-box.rename:focus-visible {
    outline-offset: -2px;
  }
  .text-box.rename[aria-invalid='true'] {
    border-color: var(--_danger);
    outline-color: var(--_danger);
  }
  .rename + .node-error {
    padding-block-end: 4px;
  }
  .save {
    margin-block-end: 4px;
  }
`;
