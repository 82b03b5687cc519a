import { css } from 'lit';

export const styles = css`
  .select-all {
    border-bottom: 1px solid var(--_line);
  }
  .cell-check {
    display: flex;
    align-items: center;
    gap: 8px;
    min-width: 0;
  }
`;
