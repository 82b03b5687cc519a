import { css } from 'lit';

export const editingStyles = css`
  .edit-field,
  .edit-composing {
    position: absolute;
    z-index: 1;
    inset: 0;
    display: flex;
    align-items: center;
    outline: var(--_focus-ring);
    outline-offset: -2px;
    background: var(--_surface);
    color: var(--_text);
    user-select: text;
  }
  .edit-composing {
    display: block;
    align-content: center;
    padding: 0 var(--_space);
    caret-color: auto;
    text-align: start;
  }
  [contenteditable] {
    caret-color: transparent;
    cursor: default;
    -webkit-user-select: text;
    user-select: text;
  }
  [contenteditable]::selection,
  [contenteditable] ::selection {
    background: transparent;
  }
  .edit-field > [part='editor']:not([type='checkbox']) {
    flex: 1;
    width: 0;
    height: calc(100% - 4px);
    margin: 2px;
    padding: 0 calc(var(--_space) - 2px);
    border: 0;
    outline: 0;
    background: var(--_surface);
    color: inherit;
    font: inherit;
    text-align: inherit;
  }
  .edit-field > textarea {
    align-content: center;
    resize: none;
  }
  .edit-field > [type='checkbox'] {
    width: 16px;
    height: 16px;
    margin: 0 var(--_space);
    outline: 0;
    accent-color: var(--_accent);
  }
  .edit-field > [type='date'] {
    position: absolute;
    inset: 0;
    visibility: hidden;
  }
  .edit-field > :is(.icon-button, .spinner) {
    margin-inline-end: 4px;
  }
  .edit-field > slot {
    --x-control-height: var(--_row-height);
    --x-radius: 0px;
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr);
    height: 100%;
  }
  .edit-wrong > .edit-field {
    outline-color: var(--_danger);
  }
  .edit-range::after,
  .edit-filling::after,
  .edit-writable::after,
  .edit-wrong:not(.edit-open)::after {
    content: '';
    position: absolute;
    inset: 0;
    border: 0 solid var(--_accent);
    pointer-events: none;
  }
  .edit-range::after {
    background: color-mix(in srgb, var(--_accent) 12%, transparent);
  }
  .edit-filling::after {
    border-style: dashed;
  }
  .edit-top::after {
    border-top-width: 1px;
  }
  .edit-bottom::after {
    border-bottom-width: 1px;
  }
  .edit-start::after {
    border-inline-start-width: 1px;
  }
  .edit-end::after {
    border-inline-end-width: 1px;
  }
  .edit-writable::after,
  .edit-wrong:not(.edit-open)::after {
    inset: 2px;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) - 2px);
  }
  .edit-wrong:not(.edit-open)::after {
    border-color: var(--_danger);
  }
  :host(:focus-within) .edit-corner::before {
    content: '';
    position: absolute;
    z-index: 1;
    inset-block-end: 0;
    inset-inline-end: 0;
    width: 8px;
    height: 8px;
    border: solid var(--_surface);
    border-block-width: 1px 0;
    border-inline-width: 1px 0;
    background: var(--_accent);
    cursor: crosshair;
    forced-color-adjust: none;
  }
  .edit-invalid.edit-invalid {
    --_row-background: color-mix(in srgb, var(--_danger) 8%, var(--_surface));
  }
  .edit-invalid > :first-child {
    box-shadow: inset 3px 0 var(--_danger);
  }
  .edit-invalid:dir(rtl) > :first-child {
    box-shadow: inset -3px 0 var(--_danger);
  }
  .edit-saving {
    color: var(--_text-muted);
    font-style: italic;
  }
  .edit-check,
  .edit-commands,
  .edit-prompt {
    display: inline-flex;
    align-items: center;
    gap: 4px;
    height: 1lh;
    vertical-align: top;
  }
  .edit-check {
    margin: 0 -4px;
    padding: 0 4px;
    cursor: pointer;
  }
  .edit-check[aria-readonly='true'] {
    cursor: inherit;
  }
  .edit-check[aria-readonly='true'] > .check {
    border-color: transparent;
    background: none;
    color: inherit;
  }
  .edit-commands > * {
    line-height: 1.2;
  }
  .edit-prompt {
    color: var(--_accent);
    cursor: pointer;
  }
  .edit-bar {
    display: flex;
    flex: none;
    align-items: center;
    gap: 8px;
    min-height: 36px;
    padding: 4px 6px 4px var(--_space);
    border-top: 1px solid var(--_line);
    background: var(--_surface-muted);
    color: var(--_text-muted);
  }
  .edit-bar > span {
    flex: 1;
    max-height: 6em;
    overflow: hidden;
    overflow-wrap: anywhere;
  }
  .edit-note {
    color: var(--_text);
  }
  .edit-note > .icon {
    color: var(--_warning);
  }
  .edit-bar > .button.edit-save:enabled {
    border-color: var(--_accent);
    background: var(--_accent);
    color: var(--_on-accent);
  }
  .popup.edit-reason {
    max-width: min(24em, var(--_room-width));
    padding: 5px var(--_space);
    border-color: var(--_danger);
    border-radius: var(--_radius);
    color: var(--_danger);
    overflow-wrap: anywhere;
    pointer-events: none;
  }
  @media (forced-colors: active) {
    .edit-range::after {
      border-color: Highlight;
      background: none;
    }
    .edit-invalid > :first-child {
      border-inline-start: 3px double;
    }
  }
`;
