import { css } from 'lit';

export const rowStatusStyles = css`
  .edit-wrong:not(.edit-open)::after {
    inset: 2px;
    border: 1px solid var(--_danger);
    border-radius: calc(var(--_radius) - 2px);
  }
  .edit-invalid.edit-invalid {
    --_row-background: color-mix(in srgb, var(--_danger) 8%, var(--_surface));
  }
  .edit-invalid > :first-child {
    box-shadow: inset 3px 0 var(--_danger);
  }
  .edit-invalid:dir(rtl) > :first-child {
    box-shadow: inset -3px 0 var(--_danger);
  }
  .edit-saving {
    color: var(--_text-muted);
    font-style: italic;
  }
  .popup.edit-reason {
    max-width: min(24em, var(--_room-width));
    padding: 5px var(--_space);
    border-color: var(--_danger);
    border-radius: var(--_radius);
    color: var(--_danger);
    overflow-wrap: anywhere;
    pointer-events: none;
  }
  @media (forced-colors: active) {
    .edit-invalid > :first-child {
      border-inline-start: 3px double;
    }
  }
`;
