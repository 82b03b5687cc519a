import { css } from 'lit';

export const dragStyles = css`
  .drag-preview,
  .drop-line {
    inset: auto;
    margin: 0;
    padding: 0;
    border: 0;
    pointer-events: none;
  }
  .drag-preview {
    overflow: hidden;
    border-radius: var(--_radius);
    outline: 1px solid var(--_line);
    background: var(--_surface);
    box-shadow: var(--_shadow);
    color: var(--_text);
    opacity: 0.9;
  }
  .drag-count {
    position: absolute;
    inset-block-start: 6px;
    inset-inline-end: 8px;
    z-index: 9;
    padding: 0 7px;
    border-radius: 10px;
    background: var(--_accent);
    color: var(--_on-accent);
    font-size: 12px;
    line-height: 20px;
  }
  .drop-line {
    border-radius: 2px;
    outline: 1px solid var(--_accent);
    background: color-mix(in srgb, var(--_accent) 12%, transparent);
  }
  :host(:state(dragging)) {
    cursor: grabbing;
  }
  @media (forced-colors: active) {
    .drop-line {
      outline: 2px solid Highlight;
      background: none;
      forced-color-adjust: none;
    }
  }
`;
