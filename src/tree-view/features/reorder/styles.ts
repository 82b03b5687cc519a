import { css } from 'lit';

export const reorderStyles = css`
  :where([part~='moving']) {
    color: var(--_text-muted);
    font-style: italic;
  }
  .drag-preview {
    max-width: 260px;
  }
  .drag-preview :is(.guides, [part='toggle']) {
    display: none;
  }
  .drag-preview > .node:not(:last-child) {
    padding-inline-end: 48px;
  }
`;
