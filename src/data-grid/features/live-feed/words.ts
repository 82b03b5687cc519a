export const liveFeedWords = {
  gridNewest: 'Show newest',
};
