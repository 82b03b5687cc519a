import { css } from 'lit';

export const liveFeedStyles = css`
  .newest {
    position: absolute;
    inset-block-end: 20px;
    inset-inline-end: 28px;
    z-index: 4;
    min-height: 30px;
    border-radius: 15px;
    box-shadow: var(--_shadow);
  }
`;
