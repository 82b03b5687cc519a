import { css } from 'lit';

export const filterStyles = css`
  .icon-button.column-filter {
    color: var(--_accent);
  }
  .filter-bar {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px;
    min-height: 39px;
    padding: 6px var(--_space);
    border-block-end: 1px solid var(--_line);
    color: var(--_text-muted);
  }
  .chip {
    display: flex;
    align-items: center;
    max-width: min(28em, 100% - 24px);
    padding: 1px;
    padding-inline-start: 10px;
    border-radius: 13px;
    outline: 1px solid #0000;
    background: var(--_selected);
    color: var(--_text);
  }
  .chip > span,
  .values span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .chip b {
    font-weight: 600;
  }
  .chip > .icon-button {
    border-radius: 50%;
  }
  .filter-bar > .button {
    border-color: #0000;
    color: var(--_accent);
  }
  .popup.filter-panel:popover-open,
  .value-list {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
  }
  .popup.filter-panel {
    width: 18em;
    padding: var(--_space);
    outline: 0;
  }
  .fields,
  .buttons {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    gap: 8px;
  }
  .buttons > .button {
    min-height: 28px;
  }
  .fields > input {
    flex: 1 1 0;
  }
  .fields > [type='date'] {
    flex-basis: 100%;
  }
  .fields > [aria-invalid='true'] {
    --_focus-ring: 2px solid var(--_danger);
    border-color: var(--_danger);
  }
  .filter-panel p {
    margin: 0 4px;
    color: var(--_text-muted);
    font-size: 0.86em;
  }
  .filter-panel [role='alert'] {
    color: var(--_danger);
  }
  .values {
    max-height: 224px;
    overflow: auto;
  }
  .values > label {
    display: flex;
    align-items: center;
    gap: 8px;
    height: 28px;
    padding-inline: 4px;
    border-radius: 4px;
  }
  .values > label:hover {
    background: var(--_hover);
  }
  .values input {
    flex: none;
    width: 16px;
    height: 16px;
    margin: 0;
    accent-color: var(--_accent);
  }
  .values .count {
    flex: none;
    margin-inline: auto 4px;
    color: var(--_text-muted);
    font-size: 0.86em;
  }
`;
