import { css } from 'lit';

export const aggregateStyles = css`
  .figure {
    font-weight: 600;
  }
`;
