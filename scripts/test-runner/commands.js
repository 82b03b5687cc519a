// The driver's half of test/support/browser.ts.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const devtoolsSessions = new WeakMap();
const fileChoosers = new WeakMap();
const draggedFiles = new WeakMap();
let scratch;

async function devtools(page, method, parameters) {
  if (!devtoolsSessions.has(page)) devtoolsSessions.set(page, await page.createCDPSession());
  return devtoolsSessions.get(page).send(method, parameters);
}

/** Writes the files, and returns the paths of the files and folders at the top. */
function writeFiles(files) {
  scratch ??= mkdtempSync(join(tmpdir(), 'x-controls-files-'));
  const folder = mkdtempSync(join(scratch, 'choice-'));
  for (const { name, content = '' } of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return [...new Set(files.map(({ name }) => join(folder, name.split('/')[0])))];
}

const COMMANDS = {
  'double-click': (page, [x, y]) => page.mouse.click(x, y, { count: 2 }),
  wheel: (page, deltas) => page.mouse.wheel(deltas),
  'touch-start': (page, [x, y]) => page.touchscreen.touchStart(x, y),
  'touch-move': (page, [x, y]) => page.touchscreen.touchMove(x, y),
  'touch-end': (page) => page.touchscreen.touchEnd(),
  resize: (page, size) => page.setViewport(size),
  'time-zone': (page, { zone }) => page.emulateTimezone(zone),
  media: (page, features) => devtools(page, 'Emulation.setEmulatedMedia', { features }),
  'ime-compose': (page, { text }) =>
    devtools(page, 'Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    }),
  'ime-commit': (page, { text }) => devtools(page, 'Input.insertText', { text }),
  'ime-key': (page, { key }) =>
    devtools(page, 'Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key,
      windowsVirtualKeyCode: 229,
    }),
  'collect-garbage': (page) => devtools(page, 'HeapProfiler.collectGarbage'),
  async 'accessibility-tree'(page) {
    const { nodes } = await devtools(page, 'Accessibility.getFullAXTree');
    return nodes.map(({ role, name, description }) => ({
      role: role?.value,
      name: name?.value ?? '',
      description: description?.value ?? '',
    }));
  },
  async 'drag-files'(page, { files, type, point: [x, y] }) {
    if (files) draggedFiles.set(page, writeFiles(files));
    const data = { items: [], files: draggedFiles.get(page), dragOperationsMask: 1 };
    await devtools(page, 'Input.dispatchDragEvent', { type, x, y, data });
  },
  async 'expect-file-dialog'(page) {
    const chooser = page.waitForFileChooser({ timeout: 8000 });
    // A timeout is reported by the command that answers the dialog.
    chooser.catch(() => {});
    fileChoosers.set(page, chooser);
    // The dialog is intercepted once the browser has answered a later call.
    await page.evaluate(() => {});
  },
  async 'answer-file-dialog'(page, { files }) {
    const chooser = await fileChoosers.get(page);
    await (files ? chooser.accept(writeFiles(files)) : chooser.cancel());
  },
};

export const commandsPlugin = () => ({
  name: 'x-commands',
  async executeCommand({ command, payload, session }) {
    if (!Object.hasOwn(COMMANDS, command)) return undefined;
    const result = await COMMANDS[command](session.browser.getPage(session.id), payload);
    return Array.isArray(result) ? result : true;
  },
  serverStop() {
    if (scratch) rmSync(scratch, { recursive: true, force: true });
  },
});
