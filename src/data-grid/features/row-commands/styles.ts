import { css } from 'lit';

export const rowCommandStyles = css`
  .edit-commands {
    display: inline-flex;
    align-items: center;
    gap: 4px;
    height: 1lh;
    vertical-align: top;
  }
  .edit-commands > * {
    line-height: 1.2;
  }
`;
