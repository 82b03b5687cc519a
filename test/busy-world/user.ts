// The hands of the user: real keys and pointer, at the speed of a person or of a barcode scanner.
import { allByPart, textOf } from '../support/dom.js';
import { click, pointIn, press, type } from '../support/input.js';

const KEY_MS = 110;

/** The text of a control's visible parts with these names. */
export const shown = (control, ...parts) =>
  parts
    .flatMap((part) => allByPart(control, part))
    .filter((element) => element.checkVisibility({ visibilityProperty: true }))
    .map(textOf)
    .join(' ')
    .trim();

/** Whether a click on the middle of the element would reach it. */
export const isReachable = (element) =>
  element.contains(element.getRootNode().elementFromPoint(...pointIn(element)));

export class User {
  /** A scanner lets no time pass between keys, so that no promise is answered meanwhile. */
  isScanner = false;
  /** Whether the user has seen a refusal, and so has stopped. */
  hasStopped = false;
  /** Whether the user types on without looking up. */
  isHeedless = false;

  /** `seesRefusal` tells whether the control asks for the user's attention. */
  constructor(
    readonly world,
    readonly seesRefusal = () => false,
  ) {}

  begin(task) {
    this.isScanner = this.world.chance(0.4);
    this.hasStopped = this.isHeedless = false;
    this.world.log(`${task.toUpperCase()}, as a ${this.isScanner ? 'scanner' : 'person'}`);
  }

  /** The time before the next key or click. Resolves to whether the user goes on. */
  async pause() {
    if (!this.isScanner && !this.hasStopped) await this.world.pass(KEY_MS);
    this.hasStopped ||= !this.isHeedless && this.seesRefusal();
    return !this.hasStopped;
  }

  /** Resolves to as much of the text as was typed. `afterKey` gets the number of keys so far. */
  async type(text, afterKey?) {
    let typed = '';
    for (const keys of this.isScanner && !afterKey ? [text] : text) {
      if (!(await this.pause())) break;
      this.world.log(`type "${keys}"`);
      await type(keys);
      typed += keys;
      afterKey?.(typed.length);
    }
    return typed;
  }

  /** Resolves to whether the key was pressed. */
  async press(chord) {
    if (!(await this.pause())) return false;
    this.world.log(`press ${chord}`);
    await press(chord);
    return true;
  }

  async click(name, element, keys = []) {
    this.world.log(`${[...keys, 'click'].join('+')} ${name}`);
    await click(element, { keys });
  }

  /** Gives up what was refused. */
  async dismiss() {
    this.world.log('press Escape');
    await press('Escape');
    await this.world.rest();
  }

  /** Copies text from a text area, as from another program. */
  async copy(textarea, text) {
    this.world.log(`copy ${JSON.stringify(text)}`);
    textarea.value = text;
    textarea.focus();
    textarea.select();
    await press('Control+c');
  }

  /** Looks on while the application stays busy, and then until the control has its answers. */
  async wait(options?) {
    for (let turn = 0; turn < 3; turn++) await this.world.pass(2 * KEY_MS);
    await this.world.rest(options);
  }
}
