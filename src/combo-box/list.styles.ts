import { css } from 'lit';

export const optionStyles = css`
  .popup {
    flex-direction: column;
    width: max(var(--_anchor-width), var(--_table-width), var(--x-popup-width, 200px));
    max-height: min(var(--_room-height), var(--x-popup-height, 10.5 * var(--_row-height)));
    overflow: hidden;
    cursor: default;
    user-select: none;
  }
  .popup:popover-open {
    display: flex;
  }
  .popup .problem {
    margin: 0;
    border-radius: 0;
  }
  .search {
    display: flex;
    flex: none;
    align-items: center;
    gap: 8px;
    height: var(--_control-height);
    padding-inline: var(--_space);
    border-bottom: 1px solid var(--_line);
  }
  .scroller {
    outline: 0;
    overscroll-behavior: contain;
    scrollbar-width: thin;
  }
  .row,
  .group,
  .cell,
  .cell-check {
    display: flex;
    align-items: center;
    gap: 8px;
    min-width: 0;
  }
  .row,
  .group,
  .header {
    min-height: var(--_row-height);
    padding-inline: calc(var(--_space) + var(--_level, 0) * 14px) var(--_space);
  }
  .row > .text,
  .cell:only-child,
  .group .text {
    flex: 1;
  }
  .measured .row > .text {
    padding-block: 4px;
  }
  .row:hover,
  .header .cell:hover {
    background: var(--_hover);
  }
  .row.selected > .icon,
  .add {
    color: var(--_accent);
  }
  .row.active {
    background: var(--_selected);
    box-shadow: inset 2px 0 var(--_accent);
  }
  .row.active:dir(rtl) {
    box-shadow: inset -2px 0 var(--_accent);
  }
  .row.selected:not(.empty-item) {
    font-weight: 600;
  }
  .row[aria-disabled] {
    background: none;
    color: var(--_text-muted);
    opacity: 0.7;
  }
  .empty-item,
  .group,
  .header,
  .search .icon {
    color: var(--_text-muted);
  }
  .group,
  .header {
    background: var(--_surface-muted);
    font-size: 0.87em;
    font-weight: 600;
  }
  .note {
    font-size: 0.87em;
    font-weight: 400;
    white-space: nowrap;
  }
  .group .note {
    font-size: 1em;
  }
  .select-all,
  .header {
    border-bottom: 1px solid var(--_line);
  }
  .add,
  .header {
    position: sticky;
    z-index: 1;
  }
  .add {
    bottom: 0;
    border-top: 1px solid var(--_line);
    background: var(--_surface);
  }
  .add[aria-disabled] {
    background: var(--_surface);
    opacity: 1;
  }
  .header {
    top: 0;
  }
  .cells {
    display: grid;
    grid-template-columns: var(--_columns);
    align-items: stretch;
    gap: 0;
    padding: 0;
  }
  .cells > .cell {
    padding-inline: var(--_space);
  }
  .cells > .cell:first-child {
    padding-inline-start: calc(var(--_space) + var(--_level, 0) * 14px);
  }
  .number {
    justify-content: end;
    font-variant-numeric: tabular-nums;
  }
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
  .placeholder::before {
    width: 55%;
    height: 10px;
    border-radius: 5px;
    background: var(--_line);
    content: '';
  }
  @media (width <= 480px) {
    .popup {
      width: var(--_room-width);
    }
  }
  @media (forced-colors: active) {
    .row.active {
      outline: 2px solid Highlight;
      outline-offset: -2px;
    }
    .row[aria-disabled] {
      color: GrayText;
    }
  }
`;
