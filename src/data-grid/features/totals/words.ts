export const totalWords = {
  gridTotal: 'Total',
  gridSum: 'Sum',
  gridAverage: 'Average',
  gridMin: 'Min',
  gridMax: 'Max',
  gridCount: 'Count',
};
