export const parsingWords = {
  gridInvalid: 'This value is not valid.',
  gridNotANumber: 'Enter a number, such as {example}.',
  gridNotWhole: 'Enter a whole number.',
  gridTooManyDigits: 'This number has more digits than can be stored.',
  gridNotADate: 'Enter a date, such as {example}.',
  gridNotABoolean: 'Enter yes or no.',
  gridNotAnOption: 'Choose a value from the list.',
};
