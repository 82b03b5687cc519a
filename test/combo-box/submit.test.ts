import { expect, fixture } from '@open-wc/testing';
import '../../src/combo-box/index.js';
import { press } from '../support/input.js';

/** The submitters after Enter in the field, which stands for `FIELD` in the markup. */
async function enterIn(field, markup) {
  const root = await fixture(`<div>${markup.replaceAll('FIELD', field)}</div>`);
  const submitters = [];
  root.addEventListener('submit', (event) => {
    event.preventDefault();
    submitters.push(event.submitter?.name ?? 'form');
  });
  root.querySelector('.field').focus();
  await press('Enter', 'Shift');
  root.remove();
  return submitters;
}

describe('Enter in a closed combo box', () => {
  for (const [markup, expected] of [
    ['<form>FIELD</form>', ['form']],
    ['<form>FIELD<input type="checkbox"><textarea></textarea></form>', ['form']],
    ['<form>FIELD<input></form>', []],
    ['<form>FIELD FIELD</form>', []],
    ['<form>FIELD<input><button type="button"></button></form>', []],
    ['<form>FIELD<input><button type="odd" name="a"></button></form>', ['a']],
    ['<form>FIELD<input type="image" name="a"><button name="b"></button></form>', ['a']],
    ['<button form="f" name="a"></button><form id="f">FIELD<button></button></form>', ['a']],
    ['<form>FIELD<button disabled></button></form>', []],
    ['<form onkeypress="return false">FIELD<button></button></form>', []],
    ['<form onkeypress="event.stopPropagation()">FIELD</form>', ['form']],
  ]) {
    it(`acts as in a native field: ${markup}`, async () => {
      expect(await enterIn('<input class="field">', markup), 'native').to.eql(expected);
      expect(await enterIn('<x-combo-box class="field"></x-combo-box>', markup)).to.eql(expected);
    });
  }
});
