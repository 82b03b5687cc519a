import { css } from '@lit/reactive-element/css-tag.js';

/**
 * Resolves the public `--x-*` tokens to the `--_*` names that styles use. The defaults live in
 * fallbacks, so a token set on any ancestor wins.
 */
export const theme = css`
  :host {
    --_accent: var(--x-accent, light-dark(#2259d6, #8ab0ff));
    --_on-accent: var(--x-on-accent, light-dark(#fff, #0d1830));
    --_surface: var(--x-surface, light-dark(#fff, #1b1e24));
    --_surface-muted: var(--x-surface-muted, light-dark(#f5f6f8, #242830));
    --_text: var(--x-text, light-dark(#1b2029, #e7e9ee));
    --_text-muted: var(--x-text-muted, light-dark(#5a6372, #a5adbb));
    --_border: var(--x-border, light-dark(#858d9b, #727b8a));
    --_line: var(--x-line, light-dark(#e0e3e9, #353a44));
    --_danger: var(--x-danger, light-dark(#bd2420, #ff938c));
    --_success: var(--x-success, light-dark(#17753d, #6fd396));
    --_warning: var(--x-warning, light-dark(#946000, #f2c05c));
    --_hover: var(--x-hover, color-mix(in srgb, var(--_text) 6%, var(--_surface)));
    --_selected: var(--x-selected, color-mix(in srgb, var(--_accent) 14%, var(--_surface)));
    --_shadow: var(--x-shadow, 0 8px 24px #0003, 0 1px 3px #0002);
    --_radius: var(--x-radius, 6px);
    --_row-height: var(--x-row-height, 32px);
    --_control-height: var(--x-control-height, 36px);
    --_space: var(--x-space, 10px);
    --_focus-ring: 2px solid var(--x-focus-color, var(--_accent));
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  :host,
  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }
`;
