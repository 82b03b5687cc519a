import { css } from '@lit/reactive-element/css-tag.js';

/**
 * Edges of translucent white and black, which suit any background: the classes `x-raised`,
 * `x-sunken` and `x-etched`, for panels and for `<hr>`.
 */
export const bevelStyles = css`
  .x-raised,
  .x-sunken,
  .x-etched {
    --_depth: var(--x-bevel-depth, 2px);
    --_light: rgb(255 255 255 / var(--x-bevel-strength, 0.45));
    --_dark: rgb(0 0 0 / calc(var(--x-bevel-strength, 0.45) * 0.66));
    --_rim: inset 0 0 0 1px rgb(255 255 255 / calc(var(--x-bevel-strength, 0.45) / 3));
    border: 1px solid var(--_dark);
    box-shadow:
      inset var(--_depth) var(--_depth) 1px var(--_light),
      inset calc(var(--_depth) * -1) calc(var(--_depth) * -1) 1px var(--_dark),
      var(--_rim);
  }
  .x-sunken {
    box-shadow:
      inset var(--_depth) var(--_depth) 1px var(--_dark),
      inset calc(var(--_depth) * -1) calc(var(--_depth) * -1) 1px var(--_light),
      var(--_rim);
  }
  .x-etched {
    box-shadow:
      inset 1px 1px var(--_light),
      1px 1px var(--_light);
  }
  hr.x-etched {
    border-width: 1px 0 0 1px;
  }
`;
