import { isObject } from '../../collection-view/accessor.js';
import { checkCount } from '../../collection-view/limits.js';

export type ResponseReader<T> = (response: Response) => Promise<readonly T[]>;

/**
 * JSON is UTF-8 unless a byte order mark or the charset says otherwise. Many servers label UTF-8 as
 * Latin-1 by default, so the charset counts only for bytes that are not UTF-8 text beyond ASCII.
 */
function decodeJson(bytes: Uint8Array, contentType: string | null): string {
  const marked = { 'ff,fe': 'utf-16le', 'fe,ff': 'utf-16be' }[
    Array.from(bytes.subarray(0, 2), (byte) => byte.toString(16)).join()
  ];
  const charset = marked ?? /;\s*charset="?([^\s";]+)/i.exec(contentType ?? '')?.[1] ?? 'utf-8';
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    if (text.length < bytes.length || !/^(utf-16|iso-2022)/i.test(charset)) return text;
  } catch {
    // Not UTF-8.
  }
  return new TextDecoder(charset).decode(bytes);
}

/** Reads JSON that is a list, or an object with a list as `items`. An empty answer has no items. */
export async function readJsonItems<T>(response: Response): Promise<readonly T[]> {
  const bytes = new Uint8Array(await response.arrayBuffer());
  const text = decodeJson(bytes, response.headers.get('content-type'));
  if (!text.trim()) return [];
  const data: unknown = JSON.parse(text);
  const items = isObject(data) && !Array.isArray(data) ? data.items : data;
  if (!Array.isArray(items)) {
    throw new TypeError('The JSON is neither a list nor an object with a list as "items".');
  }
  checkCount(items.length, 'src');
  return items as T[];
}

/** Loads items from one URL at a time: a new request aborts the one before. */
export class UrlLoader<T> {
  private request?: AbortController;
  private lastUrl?: string;

  constructor(private readonly read: ResponseReader<T>) {}

  get loading(): boolean {
    return !!this.request;
  }

  /**
   * Resolves to `undefined` when the request was aborted. The same URL again asks the server,
   * whatever the browser has cached. `view` is the window against which the URL is resolved.
   */
  async load(url: string, view: Window = window): Promise<readonly T[] | undefined> {
    this.abort();
    const request = (this.request = new AbortController());
    const { signal } = request;
    const cache = url === this.lastUrl ? 'no-cache' : 'default';
    this.lastUrl = url;
    try {
      const response = await view.fetch(url, { signal, cache });
      if (!response.ok) throw new Error(`${url}: HTTP ${String(response.status)}`);
      const isEmpty = response.status === 204 || response.status === 205;
      const items = isEmpty ? [] : await this.read(response);
      return signal.aborted ? undefined : items;
    } catch (error) {
      if (signal.aborted) return undefined;
      throw error;
    } finally {
      if (this.request === request) this.request = undefined;
    }
  }

  abort(): void {
    this.request?.abort();
    this.request = undefined;
  }
}
