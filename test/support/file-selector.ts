import { fixture } from '@open-wc/testing';
import '../../src/file-selector/index.js';
import { allByPart, byRole, eventually, record, textOf } from './dom.js';

const PICKERS = ['showOpenFilePicker', 'showSaveFilePicker', 'showDirectoryPicker'];
const originals = Object.fromEntries(PICKERS.map((name) => [name, window[name]]));

afterEach(() => Object.assign(window, originals));

/** Replaces the File System Access dialogs, which no driver can answer. Those not given are absent. */
export function setPickers(pickers = {}) {
  for (const name of PICKERS) window[name] = pickers[name];
}

/** A real handle in the browser's private file system. The path may hold folders. */
export async function storedFile(path, content = '') {
  let folder = await navigator.storage.getDirectory();
  const names = path.split('/');
  const name = names.pop();
  for (const step of names) folder = await folder.getDirectoryHandle(step, { create: true });
  const handle = await folder.getFileHandle(name, { create: true });
  const stream = await handle.createWritable();
  await stream.write(content);
  await stream.close();
  return handle;
}

export const contentOf = async (handle) => (await handle.getFile()).text();

export const file = (name, size = 1, type = '') =>
  new File([new Uint8Array(size)], name, { type, lastModified: 0 });

export function transferOf(files) {
  const transfer = new DataTransfer();
  for (const one of files) transfer.items.add(one);
  return transfer;
}

export async function mountSelector(attributes = '', around = (tag) => tag) {
  const tag = `<x-file-selector label="Report" name="report" ${attributes}></x-file-selector>`;
  const form = await fixture(`<form>${around(tag)}</form>`);
  const selector = form.querySelector('x-file-selector');
  await selector.updateComplete;
  const part = (name) => allByPart(selector, name)[0];
  const idle = () =>
    eventually(async () => {
      await selector.updateComplete;
      if (selector.matches(':state(busy)')) throw new Error('Still busy');
    });
  /** A scripted event, for engines whose driver cannot drag files or fill the clipboard. */
  const send = async (type, property, files) => {
    const event = new Event(type, { bubbles: true, composed: true, cancelable: true });
    part('field').dispatchEvent(Object.assign(event, { [property]: transferOf(files) }));
    await idle();
  };
  return {
    form,
    selector,
    part,
    idle,
    changes: record(form, 'change'),
    rejects: record(form, 'x-reject'),
    errors: record(form, 'x-error'),
    button: (name = /Browse/) => byRole(selector, 'button', name),
    shownName: () => textOf(part('name')),
    rows: () => allByPart(selector, 'file').map(textOf),
    messages: () => allByPart(selector, 'message').map(textOf),
    submitted: () => new FormData(form).getAll('report').map((value) => value.name ?? value),
    drop: (...files) => send('drop', 'dataTransfer', files),
    paste: (...files) => send('paste', 'clipboardData', files),
  };
}
