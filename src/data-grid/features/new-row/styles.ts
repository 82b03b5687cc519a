import { css } from 'lit';

export const newRowStyles = css`
  .edit-prompt {
    display: inline-flex;
    align-items: center;
    gap: 4px;
    height: 1lh;
    vertical-align: top;
    color: var(--_accent);
    cursor: pointer;
  }
  .foot .cell:has(> .edit-prompt) {
    overflow: visible;
    text-align: start;
  }
`;
