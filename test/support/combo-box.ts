// Drives an <x-combo-box> as a user does, and hides its shadow DOM from the tests.
import { expect, fixture, nextFrame } from '@open-wc/testing';
import '../../src/combo-box/index.js';
import { allByPart, allByRole, byRole, deepFreeze, eventually, record, textOf } from './dom.js';
import { click, press, type } from './input.js';

export const CITIES = deepFreeze([
  { id: 1, name: 'Zürich', country: 'Switzerland', canton: 'ZH', population: 421878 },
  { id: 2, name: 'Bern', country: 'Switzerland', canton: 'BE', population: 134794 },
  { id: 3, name: 'Berlin', country: 'Germany', canton: 'BE', population: 3677472 },
  { id: 4, name: 'Nürnberg', country: 'Germany', canton: 'BY', population: 510632 },
  { id: 5, name: 'Paris', country: 'France', canton: 'IDF', population: 2145906 },
]);

export const CITY_NAMES = CITIES.map(({ name }) => name);

const shownParts = (root, part) =>
  allByPart(root, part).filter((element) => element.checkVisibility({ visibilityProperty: true }));

export class ComboBoxHarness {
  constructor(element) {
    this.element = element;
    this.changes = record(element, 'change');
    this.errors = record(element, 'x-error');
  }

  get field() {
    return byRole(this.element, 'combobox');
  }

  get text() {
    return this.field.value ?? textOf(this.field);
  }

  get isOpen() {
    return this.field.getAttribute('aria-expanded') === 'true';
  }

  get list() {
    return this.referred(this.field, 'aria-controls');
  }

  get popup() {
    return this.part('popup');
  }

  /** The element that screen readers are told is current. */
  get activeElement() {
    const owner = this.element.shadowRoot.activeElement ?? this.field;
    return this.referred(owner, 'aria-activedescendant');
  }

  get active() {
    return this.activeElement && textOf(this.activeElement);
  }

  get optionElements() {
    return shownParts(this.element, 'option');
  }

  get options() {
    return this.optionElements.map(textOf);
  }

  get selectedOptions() {
    return this.optionElements.filter((option) => option.ariaSelected === 'true').map(textOf);
  }

  get groups() {
    return this.texts('group');
  }

  get chips() {
    return this.texts('chip');
  }

  /** What the popup says below its rows. */
  get status() {
    return this.texts('status').join(' ');
  }

  /** The validation message or failure under the field. */
  get message() {
    return [...this.texts('message'), ...this.texts('error')].join(' ').trim();
  }

  get description() {
    const ids = this.field.getAttribute('aria-describedby').split(' ');
    const texts = ids.map((id) => textOf(this.element.shadowRoot.getElementById(id)));
    return texts.join(' ').trim();
  }

  isInView(element) {
    const [inner, outer] = [element, this.list].map((each) => each.getBoundingClientRect());
    return inner.top >= outer.top - 1 && inner.bottom <= outer.bottom + 1;
  }

  get announced() {
    return textOf(allByRole(this.element, 'status').at(-1));
  }

  referred(owner, attribute) {
    return this.element.shadowRoot.getElementById(owner.getAttribute(attribute));
  }

  part(name, text?) {
    return shownParts(this.element, name).find((part) => !text || textOf(part).startsWith(text));
  }

  texts(part) {
    return shownParts(this.element, part).map(textOf);
  }

  button(name) {
    return byRole(this.element, 'button', name);
  }

  option(text) {
    const found = this.optionElements.find((option) => textOf(option) === text);
    if (!found) throw new Error(`No option ${text}. Shown: ${JSON.stringify(this.options)}`);
    return found;
  }

  /** Waits until a getter of the harness has the value. */
  shows(name, expected) {
    return eventually(() => expect(this[name], name).to.eql(expected));
  }

  async focus() {
    this.element.focus();
    await this.element.updateComplete;
  }

  async open() {
    if (!this.isOpen) await click(this.field);
    await this.shows('isOpen', true);
    await nextFrame();
  }

  /** Replaces the text of the field by typing. */
  async search(text) {
    await this.focus();
    await press('Control+a');
    await (text ? type(text) : press('Backspace'));
    await nextFrame();
  }

  async pick(text) {
    await this.open();
    await click(await eventually(() => this.option(text)));
  }
}

/** Mounts markup that holds a combo box, followed by a button for Tab to reach. */
export async function mount(markup, properties = {}) {
  const root = await fixture(`<div lang="en">${markup}<button>Next</button></div>`);
  const box = new ComboBoxHarness(root.querySelector('x-combo-box'));
  await Object.assign(box.element, properties).updateComplete;
  return box;
}

/** A combo box with the given attributes, over CITIES unless the properties say otherwise. */
export function comboBox(attributes = '', properties = {}) {
  const markup = `<form><x-combo-box label="City" name="city" ${attributes}></x-combo-box></form>`;
  return mount(markup, { items: CITIES, ...properties });
}

export const submitted = ({ element }) => new FormData(element.form).getAll(element.name);
