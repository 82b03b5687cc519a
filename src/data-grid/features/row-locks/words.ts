export const lockWords = {
  gridLocked: 'Read-only',
};
