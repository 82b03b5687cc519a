export const clipboardWords = {
  gridCopied: { one: 'Copied {count} cell.', other: 'Copied {count} cells.' },
  gridPasted: { one: 'Pasted {count} cell.', other: 'Pasted {count} cells.' },
  gridCopyTooEarly: 'Nothing was copied, since an earlier value is still being checked.',
};
