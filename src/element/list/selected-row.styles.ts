import { css } from 'lit';

/** In forced colours, all that a selected row of tree or grid holds takes the two highlight colours. */
export const selectedRowStyles = css`
  @media (forced-colors: active) {
    [part~='selected-row'],
    .node[aria-selected='true'] {
      --_surface: Highlight;
      --_surface-muted: Highlight;
      --_selected: Highlight;
      --_hover: Highlight;
      --_on-accent: Highlight;
      --_text: HighlightText;
      --_text-muted: HighlightText;
      --_accent: HighlightText;
      --_border: HighlightText;
      --_danger: HighlightText;
      --_focus-ring: 2px solid HighlightText;
      color: HighlightText;
      forced-color-adjust: none;
    }
    mark {
      forced-color-adjust: auto;
    }
  }
`;
