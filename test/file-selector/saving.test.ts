import { expect } from '@open-wc/testing';
import { byRole, eventually } from '../support/dom.js';
import { contentOf, mountSelector, setPickers, storedFile } from '../support/file-selector.js';
import { click, press, type } from '../support/input.js';

async function mountSaver(name) {
  const handle = await storedFile(name, 'old');
  const requests = [];
  setPickers({ showSaveFilePicker: async (options) => (requests.push(options), handle) });
  return { handle, requests, ...(await mountSelector('mode="save" suggested-name="new.txt"')) };
}

describe('saving through the File System Access API', () => {
  it('asks once, then writes to the same file in order', async () => {
    const ui = await mountSaver('notes.txt');
    const bytes = new TextEncoder().encode('second');
    const saves = [ui.selector.save('first, and longer'), ui.selector.save(bytes)];
    bytes.fill(0);
    expect(await Promise.all(saves)).to.eql([true, true]);
    expect(ui.requests.map((request) => request.suggestedName)).to.eql(['new.txt']);
    expect([await contentOf(ui.handle), ui.shownName(), ui.submitted()]).to.eql([
      'second',
      'notes.txt',
      ['notes.txt'],
    ]);
  });

  it('leaves the old file whole when a write fails, and can retry', async () => {
    const ui = await mountSaver('whole.txt');
    ui.handle.createWritable = async () => {
      delete ui.handle.createWritable;
      const stream = await ui.handle.createWritable();
      const write = stream.write.bind(stream);
      stream.write = async (blob) => {
        await write(blob.slice(0, 2));
        throw new DOMException('Disk full', 'QuotaExceededError');
      };
      return stream;
    };
    expect(await ui.selector.save('new text')).to.be.false;
    await ui.idle();
    expect([await contentOf(ui.handle), ui.errors.length]).to.eql(['old', 1]);
    expect(ui.messages()).to.eql(['Could not save: Disk full Retry']);
    await click(ui.button('Retry'));
    await ui.idle();
    expect([await contentOf(ui.handle), ui.messages()]).to.eql(['new text', []]);
  });

  it('reports a denied write', async () => {
    const ui = await mountSaver('denied.txt');
    ui.handle.createWritable = () => Promise.reject(new DOMException('Denied', 'NotAllowedError'));
    expect(await ui.selector.save('new')).to.be.false;
    expect([ui.errors[0].detail.error.name, await contentOf(ui.handle)]).to.eql([
      'NotAllowedError',
      'old',
    ]);
  });

  it('asks again after the name is set to another file', async () => {
    const ui = await mountSaver('first.txt');
    await ui.selector.save('kept');
    ui.selector.fileName = 'second.txt';
    setPickers({ showSaveFilePicker: () => Promise.reject(new DOMException('', 'AbortError')) });
    expect(await ui.selector.save('other')).to.be.false;
    expect([await contentOf(ui.handle), ui.errors.length]).to.eql(['kept', 0]);
  });

  it('writes back to a file that was opened, which stays readable', async () => {
    const handle = await storedFile('opened.txt', 'old');
    setPickers({ showOpenFilePicker: async () => [handle], showSaveFilePicker() {} });
    const { selector } = await mountSelector();
    await selector.browse();
    await selector.save('edited');
    expect([await contentOf(handle), await selector.files[0].text()]).to.eql(['edited', 'edited']);
  });

  it('refuses data that is neither text nor bytes', async () => {
    const ui = await mountSaver('typed.txt');
    const error = await ui.selector.save({ rows: [] }).catch((thrown) => thrown);
    expect([error.message, ui.requests]).to.eql([
      '<x-file-selector> save(data): pass text, a Blob or a buffer.',
      [],
    ]);
  });
});

describe('saving without a save dialog', () => {
  const downloads = [];
  before(() => {
    HTMLAnchorElement.prototype.click = function () {
      downloads.push(this);
    };
  });
  after(() => delete HTMLAnchorElement.prototype.click);

  it('downloads under the suggested name, or the one the user types', async () => {
    setPickers();
    const ui = await mountSelector('mode="save" suggested-name="new.txt"');
    await ui.selector.save('one');
    await click(byRole(ui.selector, 'textbox', 'Report'));
    await type('mine.txt');
    await press('Enter');
    await ui.selector.save('two');
    expect(downloads.map((link) => link.download)).to.eql(['new.txt', 'mine.txt']);
    expect(await (await fetch(downloads[1].href)).text()).to.equal('two');
    expect([ui.changes.length, ui.submitted()]).to.eql([1, ['mine.txt']]);
    ui.form.reset();
    await eventually(() => expect(byRole(ui.selector, 'textbox').value).to.equal(''));
  });

  it("writes through a host's picker", async () => {
    const { selector } = await mountSelector('mode="save"');
    const written = [];
    let asked = 0;
    selector.picker = () => (
      asked++,
      { fileName: '/srv/a.txt', write: async (blob) => written.push(await blob.text()) }
    );
    await selector.save('one');
    await selector.save('two');
    expect([asked, written, selector.fileName]).to.eql([1, ['one', 'two'], '/srv/a.txt']);
  });
});
