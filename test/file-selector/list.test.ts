import { expect } from '@open-wc/testing';
import { allByPart, byRole, eventually, focused, textOf } from '../support/dom.js';
import { file, mountSelector } from '../support/file-selector.js';
import { click, press } from '../support/input.js';

describe('the list of x-file-selector', () => {
  it('adds each file once, with its size, and tells screen readers', async () => {
    const ui = await mountSelector('multiple');
    await ui.drop(file('a.txt', 12));
    await ui.drop(file('a.txt', 12), file('<b>b.txt', 1_500_000));
    expect(ui.rows()).to.eql(['a.txt 12 bytes', '<b>b.txt 1.5 MB']);
    expect([ui.shownName(), textOf(byRole(ui.selector, 'status'))]).to.eql([
      '2 files',
      '2 files chosen',
    ]);
    await click(ui.button('Remove a.txt'));
    expect([ui.submitted(), ui.changes.length]).to.eql([['<b>b.txt'], 3]);
  });

  it('is one tab stop, and keeps focus while files are removed by key', async () => {
    const ui = await mountSelector('multiple', (tag) => `${tag}<input aria-label="After" />`);
    await ui.drop(file('a'), file('b'), file('c'));
    ui.selector.focus();
    const visited = [];
    for (const key of [
      'Tab',
      'Shift+Tab',
      'ArrowDown',
      'ArrowDown',
      'Delete',
      'End',
      'Enter',
      'Delete',
    ]) {
      await press(key);
      visited.push(focused().ariaLabel);
    }
    const browse = 'Report Browse…';
    expect(visited).to.eql([
      'After',
      browse,
      'Clear',
      'Remove a',
      'Remove b',
      'Remove c',
      'Remove b',
      browse,
    ]);
    await ui.drop(file('a'), file('b'));
    await press('Delete');
    expect(ui.submitted()).to.eql([]);
  });

  it('shows a long list in portions, and submits all of it', async () => {
    const ui = await mountSelector('multiple');
    ui.selector.files = Array.from({ length: 5000 }, (_, index) => file(`${index}.txt`));
    await ui.idle();
    expect([ui.rows().length, ui.submitted().length]).to.eql([8, 5000]);
    await click(ui.button('Show 100 more'));
    expect(ui.rows()).to.have.length(108);
  });

  it('draws thumbnails of the images that can be decoded', async () => {
    const canvas = new OffscreenCanvas(200, 100);
    Object.assign(canvas.getContext('2d'), { fillStyle: '#f00' }).fillRect(0, 0, 200, 100);
    const red = new File([await canvas.convertToBlob()], 'red.png', { type: 'image/png' });
    const ui = await mountSelector('multiple');
    await ui.drop(file('broken.png', 9, 'image/png'), red);
    await eventually(() => expect(allByPart(ui.selector, 'thumbnail')).to.have.length(1));
    const { data } = ui.part('thumbnail').getContext('2d').getImageData(10, 10, 1, 1);
    expect([...data]).to.eql([255, 0, 0, 255]);
  });

  it('keeps its choice when a framework writes the same files back', async () => {
    const ui = await mountSelector('mode="directory"');
    ui.selector.picker = () => ({ fileName: '/srv/trip', files: [file('a')] });
    await ui.selector.browse();
    ui.selector.files = [...ui.selector.files];
    expect(ui.selector.fileName).to.equal('/srv/trip');
    ui.selector.files = [];
    expect(ui.selector.fileName).to.equal('');
  });
});
