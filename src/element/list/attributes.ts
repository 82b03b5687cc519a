import type { ComplexAttributeConverter } from 'lit';
import type { SortDescriptor } from '../../collection-view/sort/sort.js';

function entriesOf(text: string | null): string[] {
  return (text ?? '')
    .split(',')
    .map((entry) => entry.trim())
    .filter(Boolean);
}

/** `group-by="country, region"` */
export const listAttribute: ComplexAttributeConverter<string[]> = { fromAttribute: entriesOf };

/** `sort="country, population desc"` */
export const sortAttribute: ComplexAttributeConverter<SortDescriptor<unknown>[]> = {
  fromAttribute: (text) =>
    entriesOf(text).map((entry) => ({
      by: entry.replace(/\s(asc|desc)$/, '').trim(),
      direction: /\sdesc$/.test(entry) ? 'desc' : 'asc',
    })),
};
