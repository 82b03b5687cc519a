import { css } from 'lit';
import { labelledFieldStyles } from '../../element/field.styles.js';

export const fieldStyles = [
  labelledFieldStyles,
  css`
    :host {
      width: 260px;
    }
    .field {
      height: var(--_control-height);
      padding-inline: var(--_space) 5px;
      cursor: default;
      container-type: inline-size;
      contain-intrinsic-inline-size: 48px;
    }
    .field:focus-within,
    :host([open]) .field {
      outline: var(--_focus-ring);
    }
    :host(:is([readonly], :disabled)) .field {
      background: var(--_surface-muted);
    }
    :host(:disabled) .field {
      opacity: 0.55;
    }
    .content {
      display: flex;
      flex: 1;
      align-items: center;
      gap: 4px;
      min-width: 0;
      height: 100%;
    }
    #control {
      order: 1;
    }
    :host(:disabled) .label,
    #help,
    .note {
      color: var(--_text-muted);
    }
    .text {
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
    :host([open]) .toggle .icon {
      rotate: 180deg;
    }
    #help,
    #message {
      font-size: 0.87em;
      line-height: 1.7;
    }
    #message {
      color: var(--_danger);
    }
    .problem {
      margin-top: 4px;
      border-radius: var(--_radius);
      font-size: 0.93em;
    }
    @media (pointer: coarse), (width <= 480px) {
      .field > button {
        width: 32px;
        height: 100%;
      }
    }
    /* In a narrow field the value comes first. Delete still clears it. */
    @container (width < 96px) {
      [part='clear-button'] {
        display: none;
      }
      .field > .toggle {
        width: 16px;
        min-width: 0;
        margin-inline-end: -2px;
      }
    }
    @container (width < 56px) {
      .content {
        margin-inline-start: -4px;
      }
    }
  `,
];
