export const multipleWords = {
  comboRemove: 'Remove {label}',
  comboMore: '+{count}',
  comboSelectedCount: '{count} selected',
};
