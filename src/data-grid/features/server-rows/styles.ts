import { css } from 'lit';

export const serverRowStyles = css`
  .skeleton {
    display: inline-block;
    width: 60%;
    height: 8px;
    border-radius: 4px;
    background: var(--_line);
  }
  @media (forced-colors: active) {
    .skeleton {
      border-block-start: 2px solid GrayText;
    }
  }
`;
