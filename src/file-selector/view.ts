import { tag, type Child, type Tag } from '../element/draw.js';
import { keepInside } from '../element/events.js';
import { ALERT, FILE } from '../element/icon-paths.js';
import { hasSaveDialog } from './dialogs.js';
import { chosenField, typedField } from './field.js';
import type { XFileSelector } from './file-selector.js';
import { moveFocus, onKeyDown } from './keys.js';
import { NameFit } from './name-fit.js';
import { cross, icon, size } from './pieces.js';
import { explain, pathOf, takesMany } from './rules.js';
import { Thumbnails } from './thumbnails.js';

const FIRST_ROWS = 8;
const MORE_ROWS = 100;

/** Describes what the selector shows: its field, its messages and its list of files. */
export class View {
  readonly fieldFit: NameFit;
  readonly thumbnails: Thumbnails;
  private readonly rowFit: NameFit;
  private readonly rowLimits = { files: FIRST_ROWS, refused: FIRST_ROWS };

  constructor(private readonly host: XFileSelector) {
    this.fieldFit = new NameFit(host, '.field .name');
    this.rowFit = new NameFit(host, 'li .name');
    this.thumbnails = new Thumbnails(host);
  }

  /** Without a save dialog, the user types the name of the download. */
  get isTyped(): boolean {
    return this.host.mode === 'save' && !hasSaveDialog(this.host);
  }

  render(): Tag {
    const { host } = this;
    const { label } = host;
    const messages = this.messages();
    const files = this.rows('files', takesMany(host) ? host.files : [], (file) => this.file(file));
    return tag(
      'div',
      { role: 'group', 'aria-disabled': host.isDisabled, onkeydown: onKeyDown },
      label && tag('label', { part: 'label', for: 'main' }, label),
      tag(
        'div',
        { class: 'field', part: 'field' },
        ...(this.isTyped ? typedField(host) : chosenField(host, this)),
      ),
      tag('ul', { id: 'messages', hidden: !messages.length }, ...messages),
      files.length && tag('ul', { part: 'list' }, ...files),
      tag('input', { type: 'file', hidden: true, oninput: keepInside }),
      host.live.render(),
    );
  }

  private file(file: File): Tag {
    const { host } = this;
    const name = pathOf(file);
    const remove = (): void => {
      // Rows are reused in order, so focus stays on the next file's button unless this is the last.
      if (file === host.files.at(-1)) moveFocus(host.renderRoot, host.files.length > 1 ? -1 : 0);
      host.selection.remove(file);
    };
    return tag(
      'li',
      { part: 'file' },
      this.thumbnails.of(file) ?? icon(FILE),
      tag(
        'span',
        { class: 'name', title: name },
        tag('bdi', {}, this.rowFit.shorten(name, host.maxDisplayLength)),
      ),
      size(host, file),
      cross(host, 'remove-button', host.words.say('fileRemove', { name }), remove),
    );
  }

  private messages(): Tag[] {
    const { host } = this;
    const { words } = host;
    const { failure } = host.activity;
    const line = (text: string, button?: Child): Tag =>
      tag('li', { part: 'message' }, icon(ALERT), tag('span', {}, text), button);
    const lines = this.rows('refused', host.selection.refused, (one) => line(explain(host, one)));
    if (failure) {
      const onclick = (): void => {
        host.focus();
        failure.retry?.();
      };
      const retry =
        failure.retry && tag('button', { class: 'button', onclick }, words.say('retry'));
      lines.unshift(line(words.say(failure.words, { reason: failure.reason }), retry));
    }
    if (host.isUserInvalid) lines.unshift(line(host.validationMessage));
    return lines;
  }

  /** The first rows of a list, and a button for more: a folder may hold thousands of files. */
  private rows<T>(list: 'files' | 'refused', items: readonly T[], row: (item: T) => Tag): Tag[] {
    const { host, rowLimits } = this;
    if (items.length <= FIRST_ROWS) rowLimits[list] = FIRST_ROWS;
    const rows = items.slice(0, rowLimits[list]).map(row);
    const count = Math.min(items.length - rows.length, MORE_ROWS);
    const onclick = (): void => {
      moveFocus(host.renderRoot, -1);
      rowLimits[list] += MORE_ROWS;
      host.requestUpdate();
    };
    if (count) {
      const text = host.words.say('fileShowMore', { count });
      rows.push(tag('li', {}, tag('button', { class: 'button', tabindex: -1, onclick }, text)));
    }
    return rows;
  }
}
