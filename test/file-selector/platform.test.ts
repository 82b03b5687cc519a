import { expect, fixture } from '@open-wc/testing';
import { can, chooseFiles, itIf } from '../support/browser.js';
import { byRole, eventually } from '../support/dom.js';
import { file, mountSelector, setPickers, storedFile } from '../support/file-selector.js';
import { click } from '../support/input.js';

const rejecting =
  (name, message = 'Blocked') =>
  () =>
    Promise.reject(new DOMException(message, name));

/** The names of the downloads that start during the action, which are then not made. */
async function downloadsIn(action) {
  const names = [];
  HTMLAnchorElement.prototype.click = function () {
    names.push(this.download);
  };
  try {
    await action();
  } finally {
    delete HTMLAnchorElement.prototype.click;
  }
  return names;
}

for (const error of ['NotAllowedError', 'SecurityError']) {
  describe(`x-file-selector whose dialogs reject with ${error}`, () => {
    for (const [mode, picker, name, shown] of [
      ['open', 'showOpenFilePicker', 'a.txt', 'a.txt'],
      ['directory', 'showDirectoryPicker', 'notes/a.txt', 'notes'],
    ]) {
      itIf(can.chooseFiles)(`opens the file input in ${mode} mode`, async () => {
        setPickers({ [picker]: rejecting(error) });
        const ui = await mountSelector(`mode="${mode}"`);
        await chooseFiles(() => click(ui.button()), [{ name }]);
        await eventually(() => expect(ui.shownName()).to.equal(shown));
        expect([ui.errors.length, ui.messages()]).to.eql([0, []]);
      });
    }

    it('downloads what is saved', async () => {
      setPickers({ showSaveFilePicker: rejecting(error) });
      const ui = await mountSelector('mode="save" suggested-name="a.csv"');
      const names = await downloadsIn(() => ui.selector.save('1'));
      expect([names, ui.errors.length]).to.eql([['a.csv'], 0]);
    });

    it('lets the user type the name to save as', async () => {
      setPickers({ showSaveFilePicker: rejecting(error) });
      const ui = await mountSelector('mode="save"');
      await click(ui.button());
      await eventually(() => expect(byRole(ui.selector, 'textbox').matches(':focus')).to.be.true);
      expect(ui.errors).to.have.length(0);
    });
  });
}

describe('x-file-selector', () => {
  it('keeps the save dialog when it was only open already', async () => {
    setPickers({ showSaveFilePicker: rejecting('NotAllowedError', 'File picker already active.') });
    const ui = await mountSelector('mode="save"');
    expect(await downloadsIn(() => ui.selector.save('1'))).to.eql([]);
    await ui.idle();
    expect([ui.errors.length, !!ui.button()]).to.eql([1, true]);
  });

  it('opens the dialog of the window that it was moved to', async () => {
    setPickers({ showOpenFilePicker: rejecting('NotReadableError') });
    const { selector } = await mountSelector();
    const frame = await fixture('<iframe srcdoc="<p></p>"></iframe>');
    await eventually(() => frame.contentDocument.querySelector('p').append(selector));
    frame.contentWindow.showOpenFilePicker = async () => [await storedFile('framed.txt')];
    await selector.browse();
    expect(selector.fileName).to.equal('framed.txt');
  });

  for (const [accept, name, type, isTaken] of [
    ['application/xml', 'invoice.xml', 'text/xml', true],
    ['text/xml', 'invoice', 'application/xml', true],
    ['application/json', 'DATA.JSON', '', true],
    ['application/x-zip-compressed', 'a.zip', 'application/zip', true],
    ['image/jpg', 'a.jpeg', 'image/jpeg', true],
    ['image/*', 'a.heic', 'application/octet-stream', true],
    ['audio/wav', 'a.wav', 'audio/x-wav', true],
    ['text/plain', 'pasted', 'text/plain;charset=utf-8', true],
    ['text/csv', 'a.xls', 'application/vnd.ms-excel', false],
    ['application/xml', 'a.svg', 'image/svg+xml', false],
    ['text/*', 'a.json', 'application/json', false],
    ['image/*', 'a.exe', '', false],
  ]) {
    it(`${isTaken ? 'takes' : 'refuses'} ${name} of type "${type}" for ${accept}`, async () => {
      const ui = await mountSelector(`accept="${accept}"`);
      await ui.drop(file(name, 1, type));
      expect([ui.submitted(), ui.rejects.length]).to.eql(isTaken ? [[name], 0] : [[], 1]);
    });
  }
});
