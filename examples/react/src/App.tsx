import { createContext, useContext, useMemo, useState, type FormEvent } from 'react';
import {
  ComboBox,
  DataGrid,
  FileSelector,
  NotifyPopup,
  Toggle3d,
  TreeView,
  type DataGridColumn,
} from 'x-controls/react';
import {
  categories,
  inCategory,
  money,
  sampleExpenses,
  teams,
  totalOf,
  type Expense,
} from './report';

const Currency = createContext('EUR');

function Amount({ value }: { value: number }) {
  return <span className="amount">{money(value, useContext(Currency))}</span>;
}

const columns: DataGridColumn<Expense>[] = [
  { field: 'what' },
  { field: 'amount', render: (expense) => <Amount value={expense.amount} /> },
];

export function App() {
  const [team, setTeam] = useState<string | null>('sales');
  const [receipts, setReceipts] = useState<readonly File[]>([]);
  const [category, setCategory] = useState<readonly string[]>([]);
  const [expenses, setExpenses] = useState<readonly Expense[]>(sampleExpenses);
  const [selected, setSelected] = useState<readonly number[]>([]);
  const [dollars, setDollars] = useState(false);
  const [sent, setSent] = useState(false);
  const currency = dollars ? 'USD' : 'EUR';
  const filter = useMemo(() => inCategory(category), [category]);

  function send(event: FormEvent) {
    event.preventDefault();
    setSent(true);
  }

  function startOver() {
    setTeam('sales');
    setReceipts([]);
    setCategory([]);
    setExpenses(sampleExpenses);
    setSelected([]);
    setDollars(false);
    setSent(false);
  }

  return (
    <Currency.Provider value={currency}>
      <form onSubmit={send}>
        <h1>Expense report</h1>
        <ComboBox
          label="Team"
          required
          disabled={sent}
          items={teams}
          value={team}
          onChange={(event) => setTeam(event.target.value)}
          renderItem={({ name, code }) => (
            <>
              {name} <small>{code}</small>
            </>
          )}
        />
        <FileSelector
          label="Receipts"
          multiple
          disabled={sent || undefined}
          files={receipts}
          onChange={(event) => setReceipts(event.target.files)}
        />
        <TreeView
          label="Categories"
          items={categories}
          defaultExpandedKeys={['travel']}
          selectedKeys={category}
          onSelectionChange={(event) => setCategory(event.target.selectedKeys)}
        />
        <DataGrid
          label="Expenses"
          editable
          columns={columns}
          filter={filter}
          items={expenses}
          onItemsChange={(event) => setExpenses(event.detail.items)}
          selectedKeys={selected}
          onSelectionChange={(event) => setSelected(event.target.selectedKeys)}
        />
        <footer>
          <Toggle3d checked={dollars} onChange={(event) => setDollars(event.target.checked)}>
            In dollars
          </Toggle3d>
          <button>Send</button>
          <button type="button" onClick={startOver}>
            Start over
          </button>
        </footer>
        <output>
          {money(totalOf(expenses), currency)} for {team ?? 'nobody'}; receipts: {receipts.length};
          selected: {selected.length}; {sent ? 'sent' : 'draft'}
        </output>
        <NotifyPopup
          heading="Report sent"
          kind="success"
          duration={0}
          open={sent}
          onClose={() => setSent(false)}
        >
          <p>Close this to go on editing.</p>
        </NotifyPopup>
      </form>
    </Currency.Provider>
  );
}
