import { html, nothing, type TemplateResult } from 'lit';
import { keepInside } from '../element/events.js';
import { ALERT, FILE, icon } from '../element/icons.js';
import { ariaDescription } from '../element/outer-aria.js';
import { hasSaveDialog } from './dialogs.js';
import { chosenField, typedField } from './field.js';
import type { ViewHost } from './view-host.js';
import { moveFocus, onKeyDown } from './keys.js';
import { NameFit } from './name-fit.js';
import { cross, size } from './pieces.js';
import { explain, pathOf, takesMany } from './rules.js';
import { Thumbnails } from './thumbnails.js';

const FIRST_ROWS = 8;
const MORE_ROWS = 100;

/** Renders what the selector shows: its field, its messages and its list of files. */
export class View {
  private readonly fieldFit: NameFit;
  private readonly thumbnails: Thumbnails;
  private readonly rowFit: NameFit;
  private readonly rowLimits = { files: FIRST_ROWS, refused: FIRST_ROWS };

  constructor(private readonly host: ViewHost) {
    this.fieldFit = new NameFit(host, '.field .name');
    this.rowFit = new NameFit(host, 'li .name');
    this.thumbnails = new Thumbnails(host);
  }

  /** Without a save dialog, the user types the name of the download. */
  get isTyped(): boolean {
    return this.host.mode === 'save' && !hasSaveDialog(this.host);
  }

  render(): TemplateResult {
    const { host } = this;
    const { label } = host;
    const messages = this.messages();
    const files = this.rows('files', takesMany(host) ? host.files : [], (file) => this.file(file));
    return html`<div role="group" aria-disabled=${host.isDisabled || nothing} @keydown=${onKeyDown}>
      ${label ? html`<label part="label" for="main">${label}</label>` : nothing}
      <div class="field" part="field">
        ${this.isTyped ? typedField(host) : chosenField(host, this.thumbnails, this.fieldFit)}
      </div>
      <ul id="messages" ?hidden=${!messages.length}>
        ${messages}
      </ul>
      ${
        files.length
          ? html`<ul part="list">
              ${files}
            </ul>`
          : nothing
      }
      <span id="description" hidden>${ariaDescription(host)}</span>
      <input type="file" hidden @input=${keepInside} />
      ${host.live.render()}
    </div>`;
  }

  private file(file: File): TemplateResult {
    const { host } = this;
    const name = pathOf(file);
    const remove = (): void => {
      // Rows are reused in order, so focus stays on the next file's button unless this is the last.
      if (file === host.files.at(-1)) moveFocus(host.renderRoot, host.files.length > 1 ? -1 : 0);
      host.selection.remove(file);
    };
    const shown = this.rowFit.shorten(name, host.maxDisplayLength);
    return html`<li part="file">
      ${this.thumbnails.of(file) ?? icon(FILE)}
      <span class="name" title=${name}><bdi>${shown}</bdi></span>
      ${size(host, file)}
      ${cross(host, 'remove-button', host.words.say('fileRemove', { name }), remove)}
    </li>`;
  }

  private messages(): TemplateResult[] {
    const { host } = this;
    const { words } = host;
    const { failure } = host.activity;
    const line = (text: string, button?: TemplateResult): TemplateResult =>
      html`<li part="message">${icon(ALERT)}<span>${text}</span>${button}</li>`;
    const lines = this.rows('refused', host.selection.refused, (one) => line(explain(host, one)));
    if (failure) {
      const onClick = (): void => {
        host.focus();
        failure.retry?.();
      };
      const retry =
        failure.retry &&
        html`<button class="button" @click=${onClick}>${words.say('retry')}</button>`;
      lines.unshift(line(words.say(failure.words, { reason: failure.reason }), retry));
    }
    if (host.isUserInvalid) lines.unshift(line(host.validationMessage));
    return lines;
  }

  /** The first rows of a list, and a button for more: a folder may hold thousands of files. */
  private rows<T>(
    list: 'files' | 'refused',
    items: readonly T[],
    row: (item: T) => TemplateResult,
  ): TemplateResult[] {
    const { host, rowLimits } = this;
    if (items.length <= FIRST_ROWS) rowLimits[list] = FIRST_ROWS;
    const rows = items.slice(0, rowLimits[list]).map(row);
    const count = Math.min(items.length - rows.length, MORE_ROWS);
    const onClick = (): void => {
      moveFocus(host.renderRoot, -1);
      rowLimits[list] += MORE_ROWS;
      host.requestUpdate();
    };
    if (count) {
      const text = host.words.say('fileShowMore', { count });
      rows.push(
        html`<li><button class="button" tabindex="-1" @click=${onClick}>${text}</button></li>`,
      );
    }
    return rows;
  }
}
