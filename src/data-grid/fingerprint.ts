/**
 * Text that differs when settings do. Functions count by their source text, since a framework makes
 * them anew with each render.
 */
export function fingerprint(settings: unknown): string {
  try {
    return JSON.stringify(settings, (_, part: unknown) =>
      typeof part === 'function' || typeof part === 'bigint' ? String(part) : part,
    );
  } catch {
    // Data that refers to itself.
    return '';
  }
}
