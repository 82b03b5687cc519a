import { css } from 'lit';

export const expansionStyles = css`
  .indent {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    width: 24px;
    height: calc(var(--_row-height) - 1px);
    margin-inline-start: calc(var(--_level) * 20px - 6px);
    color: var(--_text-muted);
    vertical-align: top;
  }
  .expander {
    cursor: pointer;
  }
  .failed {
    color: var(--_danger);
  }
  .row[aria-expanded='true'] .expander.chevron > .icon {
    rotate: 90deg;
  }
`;
