import { css } from 'lit';

export const optionStyles = css`
  .popup {
    flex-direction: column;
    width: max(var(--_anchor-width), var(--_table-width, 0px), var(--x-popup-width, 200px));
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
  .cell {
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
  .cell:only-child {
    flex: 1;
  }
  .measured .row > .text {
    padding-block: 4px;
  }
  .row:hover {
    background: var(--_hover);
  }
  .row.selected > .icon {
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
