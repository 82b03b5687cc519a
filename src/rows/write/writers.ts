import type { SourceHost } from '../host.js';
import type { RowSource } from '../source.js';
import { RemoteWriter } from './remote-writer.js';
import { RowWriter } from './row-writer.js';
import { TreeWriter } from './tree-writer.js';

/** The writers for one control's sources. */
export class Writers<T> {
  private readonly made = new Map<RowSource<T>, RowWriter<T>>();

  constructor(private readonly host: SourceHost<T>) {}

  of(source: RowSource<T>): RowWriter<T> {
    if (!this.made.has(source)) this.made.set(source, this.make(source));
    return this.made.get(source)!;
  }

  /** Lets go of every server's row that was edited. */
  releaseEdited(): void {
    for (const writer of this.made.values()) writer.releaseEdited?.();
  }

  private make({ paging, nodes }: RowSource<T>): RowWriter<T> {
    if (paging) return new RemoteWriter(this.host, paging.pages);
    return nodes ? new TreeWriter(this.host, nodes) : new RowWriter(this.host);
  }
}
