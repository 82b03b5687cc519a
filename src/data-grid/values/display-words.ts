export const displayWords = { gridYes: 'Yes', gridNo: 'No' };
