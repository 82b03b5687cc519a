import { css } from '@lit/reactive-element/css-tag.js';

/** A label above a framed field with a bare text box, as combo box and file selector have. */
export const labelledFieldStyles = css`
  :host {
    display: inline-block;
    max-width: 100%;
    color: var(--_text);
    vertical-align: top;
  }
  [part='label'] {
    display: block;
    margin-bottom: 4px;
    font-weight: 500;
  }
  .field {
    display: flex;
    align-items: center;
    min-height: var(--_control-height);
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    outline-offset: -1px;
    background: var(--_surface);
  }
  :host(:state(user-invalid)) .field {
    --_focus-ring: 2px solid var(--_danger);
    border-color: var(--_danger);
  }
  input,
  [part='input'] {
    flex: 1;
    align-self: stretch;
    align-content: center;
    width: 0;
    padding: 0;
    border: 0;
    outline: 0;
    background: none;
    color: inherit;
    font: inherit;
    text-overflow: ellipsis;
  }
  .muted {
    color: var(--_text-muted);
  }
  @media (pointer: coarse), (width <= 480px) {
    :host {
      --_row-height: var(--x-row-height, 44px);
      --_control-height: var(--x-control-height, 44px);
    }
    /* Below 16 pixels, iOS zooms in on a focused text box. */
    input,
    [part='input'] {
      font-size: max(1em, 16px);
    }
  }
`;
