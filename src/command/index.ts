export { bindCommand, bindShortcuts } from './bind.js';
export { Command, type CommandOptions } from './command.js';
export { Messenger } from './messenger.js';
export { getCommand, registerCommand, type CommandRef } from './registry.js';
export { formatShortcut } from './shortcut.js';
