import { css } from 'lit';

export const rangeStyles = css`
  .edit-range::after {
    background: color-mix(in srgb, var(--_accent) 12%, transparent);
  }
  @media (forced-colors: active) {
    .edit-range::after {
      border-color: Highlight;
      background: none;
    }
  }
`;
