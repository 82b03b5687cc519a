import { css } from 'lit';

export const checkboxStyles = css`
  .check-area {
    cursor: pointer;
  }
  [aria-disabled] .check {
    opacity: 0.5;
  }
`;
