import { css } from 'lit';
import { selectedRowStyles } from '../../element/list/selected-row.styles.js';

export const treeStyles = [
  selectedRowStyles,
  css`
    :host {
      --_indent: var(--x-tree-indent, 20px);
      --_guide: var(--x-tree-guide, var(--_line));
      position: relative;
      display: flex;
      flex-direction: column;
      height: 360px;
      overflow: hidden;
      border: 1px solid var(--_line);
      border-radius: var(--_radius);
      background: var(--_surface);
      color: var(--_text);
    }
    .scroller {
      flex: auto;
      min-height: 0;
      overflow-x: hidden;
    }
    .empty {
      position: absolute;
      inset: 0;
      pointer-events: none;
    }
    :host(:state(empty)) .scroller {
      min-height: 64px;
    }
    /* Each stuck row covers the line of the one above. */
    .stuck {
      box-shadow: 0 1px var(--_line);
    }
    .node {
      display: flex;
      min-height: var(--_row-height);
      padding-inline: 4px var(--_space);
      cursor: default;
      -webkit-user-select: none;
      user-select: none;
      -webkit-touch-callout: none;
      outline: none;
    }
    @media (hover: hover) {
      .node:hover {
        background: var(--_hover);
      }
    }
    .node[aria-selected='true'] {
      background: var(--_selected);
    }
    .node:focus-visible,
    .scroller:focus-visible {
      outline: var(--_focus-ring);
      outline-offset: -2px;
      border-radius: calc(var(--_radius) - 1px);
    }
    .node[aria-disabled] {
      color: var(--_text-muted);
    }
    [aria-disabled] [part='icon'] {
      opacity: 0.5;
    }
    .guides {
      flex: none;
      width: min(var(--_level) * var(--_indent), 60%);
      background: linear-gradient(var(--_flow, 90deg), #0000 11px, var(--_guide) 0 12px, #0000 0)
        0 / var(--_indent);
    }
    .guides:dir(rtl) {
      --_flow: -90deg;
      background-position: 100%;
    }
    .cell {
      display: flex;
      flex: none;
      align-items: center;
      justify-content: center;
      width: 24px;
      height: var(--_row-height);
      color: var(--_text-muted);
    }
    [part='toggle']:dir(rtl) {
      scale: -1 1;
    }
    [aria-expanded] > [part='toggle'] {
      cursor: pointer;
    }
    [aria-expanded='true'] > [part='toggle'] > .icon {
      rotate: 90deg;
    }
    .label {
      flex: auto;
      align-self: center;
      min-width: 4ch;
      padding-inline-start: 3px;
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
    .rich {
      white-space: normal;
    }
    .node-error {
      display: block;
      color: var(--_danger);
      font-size: 0.875em;
    }
    :host(:state(busy)) .scroller {
      opacity: 0.6;
      cursor: progress;
    }
    @media (forced-colors: active) {
      .node[aria-selected='true']:focus-visible {
        outline-offset: -4px;
      }
      .node[aria-disabled] {
        color: GrayText;
      }
    }
  `,
];
