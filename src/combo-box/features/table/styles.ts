import { css } from 'lit';

export const styles = css`
  .header {
    position: sticky;
    z-index: 1;
    top: 0;
    border-bottom: 1px solid var(--_line);
  }
  .header .cell:hover {
    background: var(--_hover);
  }
  .cell.current {
    outline: var(--_focus-ring);
    outline-offset: -2px;
  }
  .cells {
    display: grid;
    grid-template-columns: var(--_columns);
    align-items: stretch;
    gap: 0;
    padding: 0;
  }
  .cells > .cell {
    padding-inline: var(--_space);
  }
  .cells > .cell:first-child {
    padding-inline-start: calc(var(--_space) + var(--_level, 0) * 14px);
  }
  .number {
    justify-content: end;
    font-variant-numeric: tabular-nums;
  }
`;
