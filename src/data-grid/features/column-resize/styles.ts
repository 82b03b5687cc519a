import { css } from 'lit';

export const resizeStyles = css`
  .resizer {
    position: absolute;
    inset-block: 0;
    inset-inline-end: 0;
    width: 7px;
    cursor: col-resize;
    touch-action: none;
  }
  .resizer:is(:hover, :active)::after {
    content: '';
    position: absolute;
    inset-inline-end: 0;
    inset-block: 0;
    border-inline-end: 2px solid var(--_accent);
  }

  .cell.fitting {
    flex: none !important;
  }
`;
