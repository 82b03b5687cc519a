import { css } from 'lit';

export const headerMenuStyles = css`
  .column-menu > .icon {
    stroke-width: 2.25;
  }
  .icon-button.column-menu {
    position: absolute;
    inset-inline-end: 6px;
    background-color: inherit;
    opacity: 0;
  }
  .end > .icon-button.column-menu {
    inset-inline: 2px auto;
  }
  .cell:is(:hover, :focus-visible, .fitting) > .column-menu {
    opacity: 1;
  }
  /* Icons that do not show would still cost the first frame their style and layout. */
  @media not (pointer: coarse) {
    .cell:not(:hover, :focus-visible) > .column-menu > .icon {
      display: none;
    }
  }
  /* Beside these marks the button takes room of its own, so as not to cover them. */
  :is(.column-filter, .fitting > *) ~ .icon-button.column-menu {
    position: static;
    margin-inline: auto -4px;
  }
  .end > :is(.column-filter, .fitting > *) ~ .icon-button.column-menu {
    margin-inline: -8px auto;
  }
  @media (pointer: coarse) {
    .head .cell > .icon-button.column-menu {
      position: static;
      margin-inline: auto -4px;
      opacity: 1;
    }
    .head .end > .icon-button.column-menu {
      margin-inline: -8px auto;
    }
  }
`;
