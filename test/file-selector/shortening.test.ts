import { expect } from '@open-wc/testing';
import { shortenPath } from '../../src/file-selector/shorten.js';
import { eventually } from '../support/dom.js';
import { mountSelector } from '../support/file-selector.js';

const WINDOWS = 'C:\\Users\\Public\\Documents\\2026\\summary.xlsx';
const charactersOf = (text) =>
  [...new Intl.Segmenter().segment(text)].map(({ segment }) => segment);

describe('shortening names', () => {
  for (const [path, max, expected] of [
    ['short.txt', 9, 'short.txt'],
    ['minutes of the meeting.docx', 15, 'minutes…ng.docx'],
    ['minutes of the meeting.docx', 8, 'mi….docx'],
    ['backup of everything.tar.gz', 10, 'ba….tar.gz'],
    [WINDOWS, 24, 'C:\\…\\2026\\summary.xlsx'],
    [WINDOWS, 17, 'C:\\…\\summary.xlsx'],
    [WINDOWS, 14, '…\\summary.xlsx'],
    [WINDOWS, 10, 'summ….xlsx'],
    ['\\\\server\\share\\teams\\sales\\plan.txt', 26, '\\\\server\\share\\…\\plan.txt'],
    ['/var/lib/app/data/places.csv', 20, '/…/data/places.csv'],
    ['/var/lib/app/data/', 10, '/…/data/'],
  ]) {
    it(`makes ${expected} of ${path}`, () => expect(shortenPath(path, max)).to.equal(expected));
  }

  it('never exceeds the length or splits a character', () => {
    const path = '/home/👨‍👩‍👧 trip/🇨🇭🇩🇪 cafe\u0301 👍🏽👍🏽 नमस्ते.png';
    const whole = charactersOf(path);
    for (let max = 1; max <= whole.length; max++) {
      const shown = charactersOf(shortenPath(path, max));
      expect(shown.length).to.be.within(1, max);
      expect([...whole, '…']).to.include.members(shown);
    }
  });

  it('obeys max-display-length, with the whole name as a tooltip', async () => {
    const ui = await mountSelector(
      `max-display-length="17" file-name="${WINDOWS}" style="width: 600px"`,
    );
    expect([ui.shownName(), ui.part('name').title]).to.eql(['C:\\…\\summary.xlsx', WINDOWS]);
  });

  it('follows the width', async () => {
    // How much fits depends on the font, and the default one differs between machines.
    const font = "font: 16px 'Times New Roman', 'Liberation Serif'";
    const ui = await mountSelector(`file-name="${WINDOWS}" style="width: 320px; ${font}"`);
    await eventually(() => expect(ui.shownName()).to.match(/^C:\\….*summary\.xlsx$/));
    expect(ui.part('name').scrollWidth).to.equal(ui.part('name').clientWidth);
    ui.selector.style.width = '700px';
    await eventually(() => expect(ui.shownName()).to.equal(WINDOWS));
    ui.selector.fileName = `${'long '.repeat(200_000)}.txt`;
    await eventually(() => expect(ui.shownName()).to.match(/^long.{1,80}….{1,80}\.txt$/));
  });
});
