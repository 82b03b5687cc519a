import { css } from 'lit';

export const viewportStyles = css`
  .scroller {
    position: relative;
    overflow: auto;
    overflow-anchor: none;
  }
  .canvas {
    position: relative;
    isolation: isolate;
    overflow-y: clip;
  }
  .row-box {
    position: absolute;
    inset: 0 0 auto;
    height: var(--_row-height);
    contain: layout style size;
  }
  .measured > .row-box {
    height: auto;
    min-height: var(--_row-height);
    contain: layout style;
  }
  .row-box.stuck {
    position: sticky;
    z-index: 2;
    background: var(--_surface);
  }
  .row-probe {
    position: absolute;
    top: 0;
    width: 1px;
    height: var(--_row-height);
    visibility: hidden;
  }
`;
