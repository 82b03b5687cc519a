import { css } from 'lit';

export const styles = css`
  .group .text {
    flex: 1;
  }
  .group .note {
    font-size: 1em;
  }
`;
