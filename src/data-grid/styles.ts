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
  .drag-preview > .row {
    border: 0;
    background-color: var(--_selected);
  }
  .drag-preview .cell::before {
    display: none;
  }
  .drag-preview > .cell {
    display: flex;
    align-items: center;
    font-weight: 600;
  }
  .drag-preview :is(.icon-button, .resizer) {
    display: none;
  }
  .locked,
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
  :where(.cell:focus-within, .cell[class*='edit-'], .head .cell) {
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
  .own {
    padding: 0;
  }
  .cell.fitting {
    flex: none !important;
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
  .handle {
    cursor: grab;
    touch-action: none;
  }
  .handle > .icon,
  .column-menu > .icon {
    stroke-width: 2.25;
  }
  .handle.off {
    opacity: 0.35;
    cursor: not-allowed;
    touch-action: auto;
  }

  .head .row,
  .row.group,
  .row.totals {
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
  .head .end {
    flex-direction: row-reverse;
  }
  .head .center,
  .head .own {
    justify-content: center;
  }
  .head .box {
    flex: 1;
  }
  .sortable,
  .row.group {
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
  .icon-button.column-filter {
    color: var(--_accent);
  }
  .icon-button.column-menu {
    position: absolute;
    inset-inline-end: 6px;
    background-color: inherit;
    opacity: 0;
  }
  .end > .icon-button.column-menu {
    inset-inline: 2px auto;
  }
  .cell:is(:hover, :focus-visible, .fitting) > .column-menu {
    opacity: 1;
  }
  /* Icons that do not show would still cost the first frame their style and layout. */
  @media not (pointer: coarse) {
    .cell:not(:hover, :focus-visible) > .column-menu > .icon {
      display: none;
    }
  }
  /* Beside these marks the button takes room of its own, so as not to cover them. */
  :is(.column-filter, .fitting > *) ~ .icon-button.column-menu {
    position: static;
    margin-inline: auto -4px;
  }
  .end > :is(.column-filter, .fitting > *) ~ .icon-button.column-menu {
    margin-inline: -8px auto;
  }
  @media (pointer: coarse) {
    .head .cell > .icon-button.column-menu {
      position: static;
      margin-inline: auto -4px;
      opacity: 1;
    }
    .head .end > .icon-button.column-menu {
      margin-inline: -8px auto;
    }
  }
  .resizer {
    position: absolute;
    inset-block: 0;
    inset-inline-end: 0;
    width: 7px;
    cursor: col-resize;
    touch-action: none;
  }
  .resizer::after {
    content: '';
    position: absolute;
    inset-block: 28%;
    inset-inline-end: 0;
    border-inline-end: 1px solid var(--_line);
  }
  .resizer:is(:hover, :active)::after {
    inset-block: 0;
    border-inline-end: 2px solid var(--_accent);
  }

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
  .chevron > .icon:dir(rtl) {
    rotate: 180deg;
  }
  .row[aria-expanded='true'] .expander.chevron > .icon,
  .chevron[aria-expanded='true'] > .icon {
    rotate: 90deg;
  }
  .foot .cell:has(> .edit-prompt) {
    overflow: visible;
    text-align: start;
  }
  .cell.label {
    text-align: start;
  }
  .row.group > .cell.spills {
    z-index: 2;
    overflow: visible;
  }
  .figure {
    font-weight: 600;
  }
  .count,
  .kind {
    color: var(--_text-muted);
    font-size: 0.86em;
    font-weight: 400;
  }
  .count {
    margin-inline: 4px;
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
  .skeleton {
    display: inline-block;
    width: 60%;
    height: 8px;
    border-radius: 4px;
    background: var(--_line);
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
  .newest {
    position: absolute;
    inset-block-end: 20px;
    inset-inline-end: 28px;
    z-index: 4;
    min-height: 30px;
    border-radius: 15px;
    box-shadow: var(--_shadow);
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
    .skeleton,
    .progress {
      border-block-start: 2px solid GrayText;
      animation: none;
    }
  }
`;
