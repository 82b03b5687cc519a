import { css } from 'lit';

export const messageBarStyles = css`
  .edit-bar {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    justify-content: end;
    align-items: center;
    gap: 4px 8px;
    min-height: 36px;
    padding: 4px 6px 4px var(--_space);
    border-top: 1px solid var(--_line);
    background: var(--_surface-muted);
    color: var(--_text-muted);
  }
  .edit-bar > span {
    flex: 1 14em;
    max-height: 6em;
    overflow: hidden auto;
    overflow-wrap: anywhere;
  }
  .edit-note {
    color: var(--_text);
  }
  .edit-note > .icon {
    color: var(--_warning);
  }
`;
