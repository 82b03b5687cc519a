import { css } from 'lit';

export const styles = css`
  :host,
  .tray,
  .layer {
    display: contents;
  }
  :host([tray]) {
    display: inline-flex;
    vertical-align: middle;
  }
  [part='stack'] {
    inset: auto 0 0;
    width: min(100%, var(--x-notify-width, 360px) + 32px);
    max-height: var(--_room-height, 100%);
    margin: 0;
    margin-inline: auto 0;
    padding: 16px;
    border: 0;
    background: none;
    color: var(--_text);
    text-align: start;
    pointer-events: none;
    overflow: hidden auto;
  }
  [part='stack'][class^='top'] {
    inset: 0 0 auto;
  }
  [part='stack'][class$='start'] {
    margin-inline: 0 auto;
  }
  [part='stack'][class$='center'] {
    margin-inline: auto;
  }
  [part='stack'].pointing {
    inset: 0 auto auto 0;
    width: min(100% - 16px, var(--x-notify-width, 360px) + 16px);
    margin: 0;
    padding: 8px 8px 16px;
  }
  [part='stack'].pointing.bottom {
    padding: 16px 8px 8px;
  }
  .pointing::after {
    content: '';
    position: absolute;
    top: 2px;
    left: calc(var(--_arrow) - 8px);
    width: 16px;
    height: 7px;
    background: var(--_border);
    clip-path: polygon(0 100%, 50% 0, 100% 100%);
  }
  .pointing.bottom::after {
    top: calc(100% - 9px);
    scale: -1;
  }
  .cards {
    display: grid;
    gap: 8px;
    pointer-events: auto;
  }
  .cards > *,
  .waiting,
  li,
  .title {
    position: relative;
    display: flex;
    align-items: start;
    gap: var(--_space);
    padding: var(--_space) 12px;
    line-height: 24px;
  }
  .cards > *,
  .waiting {
    overflow: hidden;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) + 2px);
    background: var(--_surface);
    box-shadow: 0 2px 10px #0003;
    touch-action: pan-y;
    animation: enter 0.2s ease-out;
  }
  .cards > .leaving {
    opacity: 0;
    transition: opacity 0.15s;
  }
  @keyframes enter {
    from {
      opacity: 0;
      scale: 0.96;
    }
  }
  .waiting {
    width: fit-content;
    margin: 8px auto 0;
    padding: 4px;
    padding-inline-start: 12px;
    pointer-events: auto;
  }
  .body,
  .title b {
    flex: 1;
    min-width: 0;
    margin-block: 2px;
    line-height: 1.43;
    overflow-wrap: anywhere;
  }
  b {
    font-weight: 600;
  }
  [part='message'] {
    white-space: pre-line;
  }
  b + [part='message'],
  small {
    color: var(--_text-muted);
  }
  [part='icon'] {
    display: flex;
    padding-top: 4px;
  }
  .info {
    color: var(--_accent);
  }
  .success {
    color: var(--_success);
  }
  .warning {
    color: var(--_warning);
  }
  .error {
    color: var(--_danger);
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
    margin-top: 8px;
  }
  .actions > * {
    min-height: 28px;
  }
  progress {
    display: block;
    width: 100%;
    margin-top: 4px;
    accent-color: var(--_accent);
  }
  [part='countdown'] {
    position: absolute;
    inset: auto 0 0;
    border-top: 2px solid;
    transform-origin: 0;
  }
  [part='countdown']:dir(rtl) {
    transform-origin: 100%;
  }
  [part='repeats'],
  [part='badge'] {
    margin-top: 3px;
    padding: 0 5px;
    border-radius: 9px;
    background: var(--_selected);
    font-size: 11px;
    font-weight: 600;
    line-height: 18px;
  }
  [part='tray'] {
    position: relative;
    min-width: var(--_control-height);
    min-height: var(--_control-height);
    color: inherit;
  }
  [part='badge'] {
    position: absolute;
    top: -3px;
    inset-inline-start: 50%;
    background: var(--_accent);
    color: var(--_on-accent);
    line-height: 16px;
  }
  #panel {
    width: var(--x-notify-width, 360px);
    max-height: min(var(--_room-height, 100vh), 440px);
    outline-color: var(--_accent);
  }
  ul {
    margin: 0;
    padding: 0;
  }
  li {
    border-top: 1px solid var(--_line);
  }
  small {
    display: block;
  }
  @media (prefers-reduced-motion: reduce) {
    .cards > *,
    .waiting {
      animation: none;
    }
  }
`;
