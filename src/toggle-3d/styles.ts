import { css } from '@lit/reactive-element/css-tag.js';

// The edges alone have too little contrast on some backgrounds, so a bar (::after) shows the state too.
export const styles = css`
  :host {
    display: inline-flex;
    border-radius: var(--_radius);
    vertical-align: middle;
  }
  button {
    position: relative;
    flex: 1;
    min-width: var(--_control-height);
    min-height: var(--_control-height);
    margin: 0;
    padding: 4px var(--_space);
    border-radius: inherit;
    background: #ffffff14;
    color: inherit;
    font: inherit;
    cursor: pointer;
    user-select: none;
  }
  button:hover {
    background: #ffffff29;
  }
  button.x-sunken {
    background: #00000014;
  }
  slot {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
  }
  .x-sunken slot {
    translate: 1px 1px;
  }
  :is(.x-sunken, .x-etched)::after {
    content: '';
    position: absolute;
    inset: auto calc(50% - 8px) 2px calc(50% - 6px);
    border-top: 2px solid;
  }
  .x-etched::after {
    border-top-style: dotted;
  }
  button:focus-visible {
    outline: var(--_focus-ring);
    outline-offset: 2px;
    z-index: 1;
  }
  :host(:state(user-invalid)) button,
  :host(:state(failed)) button {
    border-color: var(--_danger);
  }
  button:disabled,
  button[aria-disabled] {
    opacity: 0.5;
    cursor: default;
  }
  @media (forced-colors: active) {
    button.x-sunken {
      forced-color-adjust: none;
      background: Highlight;
      color: HighlightText;
      outline-color: CanvasText;
    }
  }
`;
