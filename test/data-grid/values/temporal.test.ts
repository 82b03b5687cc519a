// Temporal values throw when they are made numbers.
import { expect } from '@open-wc/testing';
import { itIf } from '../../support/browser.js';
import { sheet } from '../../support/grid-editing.js';
import { press } from '../../support/input.js';

const { Temporal } = globalThis;
const day = (text) => Temporal.PlainDate.from(text);
const days = (...texts) => texts.map((text, id) => ({ id, due: day(text) }));

describe('Temporal dates', () => {
  for (const editMode of ['cell', 'row']) {
    itIf(!!Temporal)(
      `are stored as parse returns them, and undone, in ${editMode} mode`,
      async () => {
        const columns = [{ field: 'due', parse: day }];
        const s = await sheet({ editMode, columns, items: days('2025-01-01') });
        await s.enter('A1', '2025-03-04');
        expect(s.values('due')[0]).to.be.instanceOf(Temporal.PlainDate);
        expect([s.text('A1'), s.errors]).to.eql(['2025-03-04', []]);
        await press('Control+z');
        expect(s.text('A1')).to.equal('2025-01-01');
      },
    );
  }

  itIf(!!Temporal)('are filtered and totalled in a date column', async () => {
    const s = await sheet({
      columns: [{ field: 'due', type: 'date', aggregate: 'min' }],
      items: days('2024-01-01', '2025-03-05', '2025-03-04'),
      columnFilters: { due: { operator: 'greater-than', value: '2024-06-01' } },
    });
    await s.expectShown('totals', '2025-03-04');
    expect([s.text('A1'), s.text('A2')]).to.eql(['2025-03-05', '2025-03-04']);
  });
});
