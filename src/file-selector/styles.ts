import { css } from '@lit/reactive-element/css-tag.js';
import { labelledFieldStyles } from '../element/field.styles.js';

export const styles = [
  labelledFieldStyles,
  css`
    :host {
      width: 24em;
    }
    :host(:disabled) > * {
      opacity: 0.55;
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
    }
    .field .button {
      order: 1;
      min-height: max(24px, var(--_control-height) - 8px);
      background: var(--_surface-muted);
    }
    .field:has(input:focus),
    :host(:state(dragover)) .field {
      outline: var(--_focus-ring);
    }
    :host(:state(dragover)) .field {
      outline-style: dashed;
      background: var(--_selected);
    }
    .name {
      flex: 1;
      width: 0;
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: pre;
      cursor: default;
    }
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
  `,
];
