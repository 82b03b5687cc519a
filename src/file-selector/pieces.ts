import { tag, type Tag } from '../element/draw.js';
import { CLOSE } from '../element/icon-paths.js';
import type { XFileSelector } from './file-selector.js';
import { formatSize } from './rules.js';

export function icon(d: string): Tag {
  return tag(
    'svg',
    { class: 'icon', viewBox: '0 0 16 16', 'aria-hidden': true },
    tag('path', { d }),
  );
}

export function size(host: XFileSelector, file: File): Tag {
  return tag(
    'span',
    { class: 'muted', part: 'size' },
    tag('bdi', {}, formatSize(file.size, host.words.lang)),
  );
}

export function cross(host: XFileSelector, part: string, title: string, onclick: () => void): Tag {
  const disabled = host.isDisabled;
  return tag(
    'button',
    { class: 'icon-button', part, tabindex: -1, title, 'aria-label': title, disabled, onclick },
    icon(CLOSE),
  );
}
