import { isObject } from '../../collection-view/accessor.js';
import { checkCount } from '../../collection-view/limits.js';

export type ResponseReader<T> = (response: Response) => Promise<readonly T[]>;

/** Reads JSON that is a list, or an object with a list as `items`. */
export async function readJsonItems<T>(response: Response): Promise<readonly T[]> {
  const data: unknown = await response.json();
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

  constructor(private readonly read: ResponseReader<T>) {}

  get loading(): boolean {
    return !!this.request;
  }

  /** Resolves to `undefined` when the request was aborted. */
  async load(url: string): Promise<readonly T[] | undefined> {
    this.abort();
    const request = (this.request = new AbortController());
    const { signal } = request;
    try {
      const response = await fetch(url, { signal });
      if (!response.ok) throw new Error(`${url}: HTTP ${String(response.status)}`);
      const items = await this.read(response);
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
