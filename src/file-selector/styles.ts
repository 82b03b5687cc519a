import { css } from '@lit/reactive-element/css-tag.js';

export const styles = css`
  :host {
    display: inline-block;
    width: 24em;
    max-width: 100%;
    color: var(--_text);
    vertical-align: top;
  }
  :host(:disabled) > * {
    opacity: 0.55;
  }
  label {
    display: block;
    margin-bottom: 4px;
    font-weight: 500;
  }
  .field,
  li {
    display: flex;
    align-items: center;
    gap: 8px;
    padding-inline: var(--_space) 3px;
  }
  .field {
    container-type: inline-size;
    min-height: var(--_control-height);
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
  }
  .field .button {
    order: 1;
    min-height: max(24px, var(--_control-height) - 8px);
    background: var(--_surface-muted);
  }
  :host(:state(user-invalid)) .field {
    border-color: var(--_danger);
  }
  .field:has(input:focus),
  :host(:state(dragover)) .field {
    outline: var(--_focus-ring);
    outline-offset: -1px;
  }
  :host(:state(dragover)) .field {
    outline-style: dashed;
    background: var(--_selected);
  }
  .name,
  input {
    flex: 1;
    width: 0;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: pre;
    cursor: default;
  }
  input {
    align-self: stretch;
    padding: 0;
    border: 0;
    outline: 0;
    background: none;
    color: inherit;
    font: inherit;
    cursor: text;
  }
  .muted,
  :is(.field, [part='file']) > .icon {
    color: var(--_text-muted);
  }
  [part='size'] {
    font-size: 0.86em;
    white-space: nowrap;
  }
  /* In a narrow field the name needs the room. */
  @container (width < 19em) {
    .field [part='size'] {
      display: none;
    }
  }
  li [part='size'] {
    width: 5.2em;
    text-align: end;
  }
  canvas {
    flex: none;
    width: 24px;
    height: 24px;
    margin-inline: -4px;
    border-radius: 3px;
    object-fit: cover;
  }
  ul {
    margin: 4px 0 0;
    padding: 0;
  }
  [part='list'] {
    padding: 2px 0;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--_surface);
  }
  [part='list'] li {
    min-height: var(--_row-height);
  }
  #messages li {
    margin-top: 4px;
    color: var(--_danger);
    font-size: 0.93em;
    overflow-wrap: anywhere;
  }
`;
