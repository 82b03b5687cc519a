import { css } from 'lit';

export const detailsStyles = css`
  .chevron[aria-expanded='true'] > .icon {
    rotate: 90deg;
  }
  .details {
    flex: 0 0 100%;
    order: 3;
    min-width: 0;
    border-block-start: 1px solid var(--_line);
    background: var(--_surface-muted);
    --_row-background: initial;
    color: var(--_text);
    line-height: normal;
    user-select: text;
    -webkit-user-select: text;
  }
  .details > div {
    position: sticky;
    inset-inline-start: 0;
    max-width: var(--_view-width);
    padding: calc(1.5 * var(--_space));
  }
`;
