import { css } from 'lit';

export const searchStyles = css`
  .node[part~='current-match'] {
    outline: var(--_focus-ring);
    outline-offset: -2px;
    border-radius: calc(var(--_radius) - 1px);
  }
  [part~='dimmed'] {
    color: var(--_text-muted);
  }
  [part~='dimmed'] :is(.check, [part='icon']) {
    opacity: 0.5;
  }
  .matches {
    display: flex;
    flex: none;
    align-items: center;
    gap: 2px;
    padding-block: 2px;
    padding-inline: var(--_space) 4px;
    border-block-start: 1px solid var(--_line);
    background: var(--_surface-muted);
    color: var(--_text-muted);
    font-size: 0.875em;
  }
  .matches > span {
    flex: 1;
  }
  @media (forced-colors: active) {
    [part~='dimmed'] {
      color: GrayText;
    }
  }
`;
