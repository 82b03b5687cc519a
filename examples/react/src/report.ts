export interface Expense {
  id: number;
  what: string;
  category: string;
  amount: number;
}

export const categories = [
  {
    id: 'travel',
    name: 'Travel',
    children: [
      { id: 'travel/train', name: 'Train' },
      { id: 'travel/hotel', name: 'Hotel' },
    ],
  },
  { id: 'meals', name: 'Meals' },
];

export const teams = [
  { id: 'sales', name: 'Sales', code: 410 },
  { id: 'support', name: 'Support', code: 420 },
  { id: 'research', name: 'Research', code: 730 },
];

export const sampleExpenses: Expense[] = [
  { id: 1, what: 'Train to Lyon', category: 'travel/train', amount: 84 },
  { id: 2, what: 'Two nights', category: 'travel/hotel', amount: 230 },
  { id: 3, what: 'Team dinner', category: 'meals', amount: 126 },
];

export const inCategory = (keys: readonly string[]) => (expense: Expense) =>
  keys.length === 0 || expense.category.startsWith(keys[0]);

export const money = (amount: number, currency: string) =>
  amount.toLocaleString('en', { style: 'currency', currency });

export const totalOf = (expenses: readonly Expense[]) =>
  expenses.reduce((sum, { amount }) => sum + amount, 0);
