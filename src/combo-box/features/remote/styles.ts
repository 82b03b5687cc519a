import { css } from 'lit';

export const styles = css`
  .placeholder::before {
    width: 55%;
    height: 10px;
    border-radius: 5px;
    background: var(--_line);
    content: '';
  }
`;
