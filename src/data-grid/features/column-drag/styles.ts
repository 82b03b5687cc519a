import { css } from 'lit';

export const columnDragStyles = css`
  .drag-preview > .cell {
    display: flex;
    align-items: center;
    font-weight: 600;
  }
  .drag-preview :is(.icon-button, .resizer) {
    display: none;
  }
`;
