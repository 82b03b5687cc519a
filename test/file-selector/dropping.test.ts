import { expect } from '@open-wc/testing';
import { can, dropFiles, engine, itIf } from '../support/browser.js';
import { eventually } from '../support/dom.js';
import { file, mountSelector } from '../support/file-selector.js';
import { click, press } from '../support/input.js';

describe('dropping on x-file-selector', () => {
  itIf(can.dropFiles)(
    'gives validity and form data, with a steady highlight on the way',
    async () => {
      const ui = await mountSelector('required');
      const lit = [];
      ui.form.addEventListener('dragover', () => lit.push(ui.selector.matches(':state(dragover)')));
      const via = [ui.part('label'), ui.part('name'), ui.button(), ui.part('name')];
      await dropFiles(ui.part('field'), [{ name: 'a.txt', content: 'Hello' }], { via });
      await eventually(() => expect(ui.submitted()).to.eql(['a.txt']));
      expect(await new FormData(ui.form).get('report').text()).to.equal('Hello');
      expect([ui.form.checkValidity(), ui.selector.matches(':state(dragover)')]).to.eql([
        true,
        false,
      ]);
      expect([...new Set(lit)]).to.eql([true]);
    },
  );

  itIf(can.dropFiles)('puts the highlight out when the pointer leaves', async () => {
    const ui = await mountSelector();
    // The browser would open a file that nothing takes.
    for (const type of ['dragover', 'drop']) document[`on${type}`] = () => false;
    await dropFiles([700, 500], [{ name: 'a.txt' }], { via: [ui.part('name'), ui.button()] });
    expect([ui.selector.matches(':state(dragover)'), ui.submitted()]).to.eql([false, []]);
  });

  itIf(can.dropFiles)('reads a large folder whole, and refuses a loose file', async () => {
    const ui = await mountSelector('mode="directory"');
    const many = Array.from({ length: 130 }, (_, index) => ({ name: `trip/day/${index}.txt` }));
    await dropFiles(ui.part('field'), [...many, { name: 'loose.txt' }]);
    await eventually(() => expect(ui.submitted()).to.have.members(many.map(({ name }) => name)));
    expect([ui.shownName(), ui.messages()]).to.eql(['trip', ['loose.txt is not a folder.']]);
  });

  it('takes nothing while disabled or in save mode', async () => {
    for (const attribute of ['disabled', 'mode="save"']) {
      const ui = await mountSelector(attribute);
      await ui.drop(file('a.txt'));
      expect(ui.selector.files).to.eql([]);
    }
  });

  // The clipboard of headless Firefox holds no images.
  itIf(engine === 'chromium')('takes an image from the real clipboard', async () => {
    const ui = await mountSelector('', (tag) => `${tag}<button type="button">Copy</button>`);
    const canvas = new OffscreenCanvas(4, 4);
    canvas.getContext('2d');
    const item = new ClipboardItem({ 'image/png': await canvas.convertToBlob() });
    let copied;
    ui.form.lastElementChild.onclick = () => (copied = navigator.clipboard.write([item]));
    await click(ui.form.lastElementChild);
    await copied;
    await press('Shift+Tab', 'Control+v');
    await eventually(() => expect(ui.selector.files.map(({ type }) => type)).to.eql(['image/png']));
  });

  it('takes a paste only while it has focus', async () => {
    const ui = await mountSelector('multiple');
    await ui.paste(file('early.png'));
    ui.selector.focus();
    await ui.paste(file('image.png'));
    expect(ui.submitted()).to.eql(['image.png']);
  });
});

describe('the rules of x-file-selector', () => {
  for (const way of ['drop', 'paste', 'picker']) {
    it(`give every refused file a reason and an event, by ${way}`, async () => {
      const ui = await mountSelector(
        'multiple accept=".txt,image/*" max-size="2000" max-files="2"',
      );
      const files = [
        file('a.TXT'),
        file('b.exe'),
        file('c.txt', 2001),
        file('d', 2000, 'image/x'),
        file('e.txt'),
      ];
      ui.selector.picker = () => files;
      ui.selector.focus();
      await (way === 'picker' ? ui.selector.browse().then(ui.idle) : ui[way](...files));
      expect(ui.submitted()).to.eql(['a.TXT', 'd']);
      expect(ui.rejects.map(({ detail }) => `${detail.file.name} ${detail.reason}`)).to.eql([
        'b.exe type',
        'c.txt size',
        'e.txt count',
      ]);
      expect(ui.messages()).to.eql([
        'b.exe is not of an accepted type (.txt, image/*).',
        'c.txt is larger than 2 kB.',
        'e.txt is over the limit of 2 files.',
      ]);
    });
  }

  it('keep the old file when the new one is refused', async () => {
    const ui = await mountSelector('accept="text/csv"');
    await ui.drop(file('a.csv', 1, 'application/vnd.ms-excel'));
    await ui.drop(file('b.exe'));
    expect([ui.submitted(), ui.changes.length]).to.eql([['a.csv'], 1]);
  });

  it('make files that a script sets invalid, without an event', async () => {
    const ui = await mountSelector('max-size="5"');
    ui.selector.files = [file('a.txt', 6)];
    expect([ui.form.reportValidity(), ui.rejects.length]).to.eql([false, 0]);
    await eventually(() => expect(ui.messages()).to.eql(['a.txt is larger than 5 bytes.']));
  });
});
