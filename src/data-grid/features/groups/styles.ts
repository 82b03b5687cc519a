import { css } from 'lit';

export const groupStyles = css`
  .row.group {
    background-color: var(--_surface-muted);
    font-weight: 600;
    cursor: pointer;
  }
  .cell.label {
    text-align: start;
  }
  .row.group > .cell.spills {
    z-index: 2;
    overflow: visible;
  }
  .label > .count {
    margin-inline: 4px;
    color: var(--_text-muted);
    font-size: 0.86em;
    font-weight: 400;
  }
`;
