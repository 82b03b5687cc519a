import { css } from '@lit/reactive-element/css-tag.js';

/** The small pieces that every control draws alike: icons, buttons, text boxes, spinners. */
export const partStyles = css`
  .icon {
    flex: none;
    width: 16px;
    height: 16px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .button,
  .icon-button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    min-width: 24px;
    min-height: 24px;
    padding: 0;
    border: 0;
    border-radius: calc(var(--_radius) - 2px);
    background: none;
    color: var(--_text-muted);
    font: inherit;
    cursor: pointer;
  }
  .button {
    padding: 0 var(--_space);
    border: 1px solid var(--_line);
    background: var(--_surface);
    color: var(--_text);
    white-space: nowrap;
  }
  :is(.button, .icon-button):hover:not(:disabled, [aria-disabled='true']) {
    background: var(--_hover);
    color: var(--_text);
  }
  :is(.button, .icon-button):is(:disabled, [aria-disabled='true']) {
    opacity: 0.5;
    cursor: default;
  }
  .text-box {
    min-width: 0;
    min-height: 28px;
    padding: 0 8px;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) - 2px);
    background: var(--_surface);
    color: var(--_text);
    font: inherit;
  }
  ::placeholder {
    color: var(--_text-muted);
    opacity: 1;
  }
  :is(.button, .icon-button, .text-box):focus-visible {
    outline: var(--_focus-ring);
    outline-offset: -1px;
  }
  .spinner {
    flex: none;
    width: 14px;
    height: 14px;
    border: 2px solid var(--_text-muted);
    border-block-start-style: none;
    border-radius: 50%;
    animation: spin 0.9s linear infinite;
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
  .visually-hidden {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  /* Browsers force no colour that is set on an SVG itself. */
  @media (forced-colors: active) {
    .icon {
      color: inherit !important;
    }
  }
  @media (prefers-reduced-motion: reduce) {
    .spinner {
      animation: none;
    }
  }
`;
