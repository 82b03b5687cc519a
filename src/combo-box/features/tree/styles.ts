import { css } from 'lit';

export const styles = css`
  .expander {
    display: grid;
    flex: none;
    place-content: center;
    width: 28px;
    height: var(--_row-height);
    margin-inline: -8px;
    color: var(--_text-muted);
  }
  .expander:dir(rtl) {
    scale: -1 1;
  }
  [aria-expanded='true'] .expander .icon {
    rotate: 90deg;
  }
`;
