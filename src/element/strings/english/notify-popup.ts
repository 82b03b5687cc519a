export const notifyPopupStrings = {
  notifyTitle: 'Notifications',
  notifyInfo: 'Information',
  notifySuccess: 'Success',
  notifyWarning: 'Warning',
  notifyError: 'Error',
  notifyProgress: 'Progress',
  notifyRepeats: { one: '{count} time', other: '{count} times' },
  notifyWaiting: '{count} more',
  notifyCloseAll: 'Close all',
  notifyUnread: '{name}, {count} unread',
  notifyNone: 'No notifications',
  notifyFocusHint: 'Press {key} to reach the buttons.',
};
