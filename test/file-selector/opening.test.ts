import { expect } from '@open-wc/testing';
import { can, chooseFiles, itIf } from '../support/browser.js';
import { eventually } from '../support/dom.js';
import { file, mountSelector, setPickers, storedFile } from '../support/file-selector.js';
import { click, press } from '../support/input.js';

describe('x-file-selector with a file input', () => {
  beforeEach(() => setPickers());
  const pick = async (ui, files) => {
    await chooseFiles(() => click(ui.button()), files);
    await ui.idle();
  };

  itIf(can.chooseFiles)('fires change for pick, clear and the same pick again', async () => {
    const ui = await mountSelector();
    await pick(ui, [{ name: 'a.txt', content: 'Hello' }]);
    expect([ui.shownName(), await ui.selector.files[0].text()]).to.eql(['a.txt', 'Hello']);
    await click(ui.button('Clear'));
    expect([ui.selector.fileName, ui.submitted()]).to.eql(['', []]);
    await pick(ui, [{ name: 'a.txt', content: 'Hello' }]);
    expect([ui.changes.length, ui.submitted()]).to.eql([3, ['a.txt']]);
  });

  itIf(can.chooseFiles)('keeps its files and a surrounding dialog on cancel', async () => {
    const ui = await mountSelector('', (tag) => `<dialog>${tag}</dialog>`);
    const dialog = ui.form.firstElementChild;
    dialog.oncancel = () => dialog.close();
    dialog.showModal();
    await pick(ui, [{ name: 'a.txt' }]);
    await pick(ui, null);
    expect([ui.submitted(), ui.changes.length, dialog.open]).to.eql([['a.txt'], 1, true]);
  });

  itIf(can.chooseFiles)('reads a folder', async () => {
    const ui = await mountSelector('mode="directory"');
    await pick(ui, [{ name: 'trip/a.txt' }, { name: 'trip/day/b.txt' }]);
    expect([ui.shownName(), ui.submitted().sort()]).to.eql([
      'trip',
      ['trip/a.txt', 'trip/day/b.txt'],
    ]);
  });

  itIf(can.chooseFiles)('applies the rules to what is picked', async () => {
    const ui = await mountSelector('multiple max-size="3"');
    await pick(ui, [
      { name: 'a.txt', content: 'abc' },
      { name: 'b.txt', content: 'abcd' },
    ]);
    expect([ui.submitted(), ui.messages()]).to.eql([['a.txt'], ['b.txt is larger than 3 bytes.']]);
  });
});

describe('x-file-selector with the File System Access API', () => {
  it('opens by keyboard, passes accept on and keeps the handle', async () => {
    const handle = await storedFile('list.csv', 'a,b');
    const requests = [];
    setPickers({ showOpenFilePicker: async (options) => (requests.push(options), [handle]) });
    const ui = await mountSelector('accept=".csv, image/*"');
    ui.selector.focus();
    await press('Enter');
    await eventually(() => expect(ui.submitted()).to.eql(['list.csv']));
    expect(ui.selector.handle).to.equal(handle);
    expect(requests[0].types[0].accept).to.eql({ 'application/x-any': ['.csv'], 'image/*': [] });
  });

  it('reads a folder with its subfolders', async () => {
    await storedFile('trip/a.txt');
    await storedFile('trip/day/b.txt');
    const root = await navigator.storage.getDirectory();
    setPickers({ showDirectoryPicker: () => root.getDirectoryHandle('trip') });
    const ui = await mountSelector('mode="directory"');
    expect(await ui.selector.browse()).to.be.true;
    expect([ui.selector.fileName, ui.submitted().sort()]).to.eql([
      'trip',
      ['trip/a.txt', 'trip/day/b.txt'],
    ]);
  });

  it('refuses a folder of more than 100,000 files', async () => {
    const child = { kind: 'file', name: 'a', getFile: () => ({}) };
    const disk = {
      name: 'disk',
      *values() {
        for (;;) yield child;
      },
    };
    setPickers({ showDirectoryPicker: async () => disk });
    const ui = await mountSelector('mode="directory"');
    await click(ui.button());
    await eventually(() =>
      expect(ui.messages()).to.eql(['Could not open: The folder holds more than 100,000 files.']),
    );
  });

  it('says nothing on cancel, and shows any other failure', async () => {
    let name = 'AbortError';
    setPickers({ showOpenFilePicker: () => Promise.reject(new DOMException('Blocked', name)) });
    const ui = await mountSelector();
    await click(ui.button());
    expect([ui.messages(), ui.errors.length]).to.eql([[], 0]);
    name = 'NotReadableError';
    await click(ui.button());
    expect([ui.messages(), ui.errors.length, ui.changes.length]).to.eql([
      ['Could not open: Blocked'],
      1,
      0,
    ]);
  });
});

describe("x-file-selector with a host's picker", () => {
  it('shows and submits a path, and takes files', async () => {
    const ui = await mountSelector('accept=".txt" required');
    const answers = ['C:\\Notes\\a.txt', null, 'C:\\Notes\\a.exe', [file('b.txt')]];
    const seen = [];
    ui.selector.picker = async () => answers.shift();
    while (answers.length) {
      await click(ui.button());
      seen.push(...ui.submitted());
    }
    expect(seen).to.eql([...Array(3).fill('C:\\Notes\\a.txt'), 'b.txt']);
    expect([ui.changes.length, ui.rejects.length]).to.eql([2, 1]);
  });

  it('names the mend for a wrong picker, wrong files and a wrong limit', async () => {
    const ui = await mountSelector();
    ui.selector.files = [file('a.txt')];
    ui.selector.files = 'b.txt';
    ui.selector.picker = () => 5;
    await ui.selector.browse();
    ui.selector.setAttribute('max-size', '2 MB');
    await ui.drop(file('c.txt'));
    expect(ui.errors.map(({ detail }) => detail.error.message.split(':')[0])).to.eql(
      ['files', 'picker', 'maxSize'].map((name) => `<x-file-selector> ${name}`),
    );
    expect(ui.submitted()).to.eql(['a.txt']);
  });
});
