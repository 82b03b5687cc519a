import { css } from 'lit';

export const styles = css`
  .add {
    position: sticky;
    z-index: 1;
    bottom: 0;
    border-top: 1px solid var(--_line);
    background: var(--_surface);
    color: var(--_accent);
  }
  .add[aria-disabled] {
    background: var(--_surface);
    opacity: 1;
  }
`;
