import { css } from 'lit';

export const totalStyles = css`
  .row.totals {
    background-color: var(--_surface-muted);
    font-weight: 600;
  }
  .kind {
    color: var(--_text-muted);
    font-size: 0.86em;
    font-weight: 400;
  }
`;
