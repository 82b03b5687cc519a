export const detailsWords = {
  gridDetails: 'Details',
};
