import { css } from 'lit';

export const gridStyles = css`
  :host {
    position: relative;
    display: flex;
    flex-direction: column;
    min-width: 0;
    overflow: hidden;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--_surface);
    color: var(--_text);
    isolation: isolate;
  }
  .frame {
    position: relative;
    display: grid;
    flex: auto;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
    overflow-x: clip;
  }
  /* The maximum holds only while the host has no height of its own. */
  .scroller {
    min-height: 100%;
    max-height: var(--x-grid-max-height, 480px);
    outline: 0;
    user-select: none;
    -webkit-user-select: none;
  }
  .canvas[data-empty] {
    min-height: calc(3 * var(--_row-height));
  }
  .empty {
    position: absolute;
    inset: calc(var(--_row-height) + 4px) 0 auto;
    height: calc(3 * var(--_row-height));
  }
  .empty.headless {
    inset: 0;
    height: auto;
  }
  .head,
  .foot {
    position: sticky;
    z-index: 3;
  }
  .head {
    top: 0;
  }
  .foot {
    bottom: 0;
  }

  .row {
    display: flex;
    border-block-end: 1px solid var(--_line);
    background-color: var(--_row-background, var(--_surface));
    line-height: calc(var(--_row-height) - 1px);
  }
  .measured .row {
    flex-wrap: wrap;
  }
  .foot .row {
    border-block-end: 0;
    box-shadow: 0 -1px var(--_line);
  }
  @media (hover: hover) {
    .canvas .row:hover {
      background-color: var(--_row-background, var(--_hover));
    }
  }
  .canvas .row[aria-selected='true'] {
    background-color: var(--_row-background, var(--_selected));
  }
  .row[aria-disabled] {
    color: var(--_text-muted);
  }
  .cell {
    min-width: 0;
    height: calc(var(--_row-height) - 1px);
    padding-inline: var(--_space);
    overflow: clip;
    outline: 0;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  /* A positioned cell costs a paint layer, so only those that need one get it. */
  :where(.cell:focus-within, .head .cell) {
    position: relative;
  }
  .cell:focus-visible,
  .canvas .cell:focus,
  .foot .cell:focus {
    outline: var(--_focus-ring);
    outline-offset: -2px;
  }
  .end {
    font-variant-numeric: tabular-nums;
    text-align: end;
  }
  .center {
    text-align: center;
  }
  .utility {
    padding: 0;
  }
  .cell-check {
    display: inline-flex;
    align-items: center;
    height: 1lh;
    margin: 0 -4px;
    padding: 0 4px;
    vertical-align: top;
    cursor: pointer;
  }
  .cell-check[aria-readonly='true'] {
    cursor: inherit;
  }
  .cell-check[aria-readonly='true'] > .check {
    border-color: transparent;
    background: none;
    color: inherit;
  }
  .box,
  .gutter,
  .gutter > span {
    display: flex;
    align-items: center;
    justify-content: center;
  }
  .box {
    height: 100%;
    color: var(--_text-muted);
    cursor: pointer;
  }
  .box[aria-disabled] {
    opacity: 0.4;
    cursor: default;
  }
  .gutter {
    flex: none;
    justify-content: start;
    color: var(--_text-muted);
  }
  .gutter > span {
    width: 20px;
    height: 100%;
  }
  .gutter > :first-child {
    box-sizing: content-box;
    padding-inline-start: 6px;
  }

  .head .row {
    background-color: var(--_surface-muted);
    font-weight: 600;
  }
  .head .cell {
    display: flex;
    align-items: center;
    gap: 2px;
    height: calc(var(--_row-height) + 3px);
    background-color: inherit;
  }
  .head .cell:not(.utility)::before {
    content: '';
    position: absolute;
    inset-block: 28%;
    inset-inline-end: 0;
    border-inline-end: 1px solid var(--_line);
  }
  .head .end {
    flex-direction: row-reverse;
  }
  .head .center,
  .head .utility {
    justify-content: center;
  }
  .head .box {
    flex: 1;
  }
  .sortable {
    cursor: pointer;
  }
  .title {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .sort {
    display: flex;
    align-items: center;
    padding-inline-end: 2px;
    color: var(--_accent);
  }
  /* Only with a rank: the first use of a font size costs a millisecond or two. */
  .sort[data-rank]::after {
    content: attr(data-rank) / '';
    font-size: 0.75em;
  }
  .chevron > .icon:dir(rtl) {
    rotate: 180deg;
  }
  .progress {
    position: absolute;
    inset: 0 0 auto;
    z-index: 4;
    height: 2px;
    background: linear-gradient(90deg, #0000 30%, var(--_accent), #0000 70%);
    animation: progress 1.2s linear infinite;
  }
  /* A translation keeps moving while the main thread works, and costs it no paint. */
  @keyframes progress {
    from {
      translate: -70%;
    }
    to {
      translate: 70%;
    }
  }
  @media (prefers-reduced-motion: reduce) {
    .progress {
      background: var(--_accent);
      animation: none;
    }
  }
  @media (forced-colors: active) {
    .foot .row {
      border-block-start: 1px solid;
    }
    .progress {
      border-block-start: 2px solid GrayText;
      animation: none;
    }
  }
`;
