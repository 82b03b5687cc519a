import { css } from 'lit';

export const reorderStyles = css`
  .drag-preview > .row {
    border: 0;
    background-color: var(--_selected);
  }
  .drag-preview .cell::before {
    display: none;
  }
  .handle {
    cursor: grab;
    touch-action: none;
  }
  .handle > .icon {
    stroke-width: 2.25;
  }
  .handle.off {
    opacity: 0.35;
    cursor: not-allowed;
    touch-action: auto;
  }
`;
