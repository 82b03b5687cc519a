import { contentOf } from '../../rows/content-of.js';

/**
 * Text that differs when settings do. All functions count alike, since a framework makes them anew
 * with each render.
 */
export function fingerprint(settings: unknown): string {
  return contentOf(settings) ?? '';
}
