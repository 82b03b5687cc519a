import { css } from 'lit';

export const styles = css`
  .chip {
    display: flex;
    flex: none;
    align-items: center;
    max-width: max(50%, 100% - 110px);
    height: 24px;
    padding-inline: 7px;
    border: 1px solid transparent;
    border-radius: calc(var(--_radius) - 2px);
    background: var(--_selected);
    font-size: 0.93em;
  }
  .chip:first-of-type:not(.more) {
    margin-inline-start: -5px;
  }
  .chip button {
    margin-inline-end: -8px;
  }
  .chip .icon {
    width: 12px;
  }
  .more {
    background: var(--_hover);
  }
  .chip.current {
    outline: var(--_focus-ring);
    outline-offset: -2px;
  }
`;
