import { css } from 'lit';

export const cellStyles = css`
  :where(.cell[class*='edit-']) {
    position: relative;
  }
  /* It has no specificity, so that each feature can restyle the frame. */
  :where(.edit-frame)::after {
    content: '';
    position: absolute;
    inset: 0;
    border: 0 solid var(--_accent);
    pointer-events: none;
  }
  .edit-top::after {
    border-top-width: 1px;
  }
  .edit-bottom::after {
    border-bottom-width: 1px;
  }
  .edit-start::after {
    border-inline-start-width: 1px;
  }
  .edit-end::after {
    border-inline-end-width: 1px;
  }
`;
