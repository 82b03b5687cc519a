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
  .edit-refused > .edit-field {
    outline-color: var(--_danger);
  }
  .edit-writable::after {
    inset: 2px;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) - 2px);
  }
  .edit-actions {
    display: flex;
    gap: 8px;
  }
  .edit-actions > .button.edit-save:enabled {
    border-color: var(--_accent);
    background: var(--_accent);
    color: var(--_on-accent);
  }
`;
