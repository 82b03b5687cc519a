import { css } from 'lit';

export const lazyChildrenStyles = css`
  .node > .node-error {
    flex: 1000 1 0;
    text-align: end;
    align-self: center;
    margin-inline: 8px;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .node > .button {
    align-self: center;
    font-size: 0.875em;
  }
`;
