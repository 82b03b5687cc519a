import { html, nothing, type TemplateResult } from 'lit';
import { emitValueChange, keepInside } from '../element/events.js';
import { FILE, FOLDER, icon } from '../element/icons.js';
import { ariaName } from '../element/outer-aria.js';
import type { ViewHost } from './view-host.js';
import type { NameFit } from './name-fit.js';
import { cross, size } from './pieces.js';
import { takesMany } from './rules.js';
import type { Thumbnails } from './thumbnails.js';

/** The field where there is no save dialog: the user types the name of the download. */
export function typedField(host: ViewHost): TemplateResult {
  const fallback = host.words.say('fileName');
  const onChange = (event: Event): void => {
    host.fileName = (event.target as HTMLInputElement).value.trim();
    emitValueChange(host);
  };
  return html`${icon(FILE)}
    <input
      id="main"
      part="name"
      spellcheck="false"
      placeholder=${host.placeholder || host.suggestedName || fallback}
      ?disabled=${host.isDisabled}
      aria-label=${ariaName(host, host.label) || fallback}
      aria-describedby="description messages"
      aria-required=${host.required || nothing}
      aria-invalid=${host.isUserInvalid || nothing}
      @input=${keepInside}
      @change=${onChange}
    />`;
}

function promptOf({ mode, multiple, words }: ViewHost): string {
  if (mode === 'save') return words.say('fileChooseTarget');
  if (mode === 'directory') return words.say('fileChooseFolder');
  return words.say(multiple ? 'fileChooseMany' : 'fileChooseOne');
}

/** The field with the chosen name and the buttons to browse and to clear. */
export function chosenField(
  host: ViewHost,
  thumbnails: Thumbnails,
  fieldFit: NameFit,
): TemplateResult {
  const { words, selection, activity } = host;
  const { summary } = selection;
  const file = !takesMany(host) && host.files.at(0);
  const whole = summary || host.placeholder || promptOf(host);
  const browse = (): void => {
    host.focus();
    if (!activity.isBusy) void host.browse();
  };
  const clear = (): void => {
    host.focus();
    host.clear();
    emitValueChange(host);
    host.live.announce(words.say('fileRemoved', { name: summary }));
  };
  const picture = activity.isBusy
    ? html`<span class="spinner"></span>`
    : (file && thumbnails.of(file)) || icon(host.mode === 'directory' ? FOLDER : FILE);
  const name = summary ? fieldFit.shorten(summary, host.maxDisplayLength) : whole;
  const problem = host.isUserInvalid ? '' : host.validationMessage;
  return html`${picture}
    <span
      class=${summary ? 'name' : 'name muted'}
      part="name"
      title=${summary || nothing}
      @click=${browse}
      ><bdi>${name}</bdi></span
    >
    ${file ? size(host, file) : nothing}
    <button
      id="main"
      class="button"
      part="browse-button"
      ?disabled=${host.isDisabled}
      aria-label=${`${ariaName(host, host.label)} ${words.say('fileBrowse')}`.trim()}
      aria-describedby="description whole messages hint"
      @click=${browse}
    >
      ${words.say('fileBrowse')}
    </button>
    ${summary ? cross(host, 'clear-button', words.say('clear'), clear) : nothing}
    <span id="whole" hidden>${whole}</span>
    <span id="hint" hidden>${summary ? words.say('fileKeys') : problem}</span>`;
}
