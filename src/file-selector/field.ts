import { tag, type Child } from '../element/draw.js';
import { emitValueChange, keepInside } from '../element/events.js';
import { FILE, FOLDER } from '../element/icon-paths.js';
import type { XFileSelector } from './file-selector.js';
import { cross, icon, size } from './pieces.js';
import { takesMany } from './rules.js';
import type { View } from './view.js';

/** The field where there is no save dialog: the user types the name of the download. */
export function typedField(host: XFileSelector): Child[] {
  const fallback = host.words.say('fileName');
  return [
    icon(FILE),
    tag('input', {
      id: 'main',
      part: 'name',
      spellcheck: 'false',
      placeholder: host.placeholder || host.suggestedName || fallback,
      disabled: host.isDisabled,
      'aria-label': host.label || host.outerLabel || fallback,
      'aria-describedby': 'messages',
      'aria-required': host.required,
      'aria-invalid': host.isUserInvalid,
      oninput: keepInside,
      onchange(event: Event) {
        host.fileName = (event.target as HTMLInputElement).value.trim();
        emitValueChange(host);
      },
    }),
  ];
}

function promptOf({ mode, multiple, words }: XFileSelector): string {
  if (mode === 'save') return words.say('fileChooseTarget');
  if (mode === 'directory') return words.say('fileChooseFolder');
  return words.say(multiple ? 'fileChooseMany' : 'fileChooseOne');
}

/** The field with the chosen name and the buttons to browse and to clear. */
export function chosenField(host: XFileSelector, { thumbnails, fieldFit }: View): Child[] {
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
  return [
    activity.isBusy
      ? tag('span', { class: 'spinner' })
      : (file && thumbnails.of(file)) || icon(host.mode === 'directory' ? FOLDER : FILE),
    tag(
      'span',
      { class: summary ? 'name' : 'name muted', part: 'name', title: summary, onclick: browse },
      tag('bdi', {}, summary ? fieldFit.shorten(summary, host.maxDisplayLength) : whole),
    ),
    file && size(host, file),
    tag(
      'button',
      {
        id: 'main',
        class: 'button',
        part: 'browse-button',
        disabled: host.isDisabled,
        'aria-label': `${host.label || host.outerLabel} ${words.say('fileBrowse')}`.trim(),
        'aria-describedby': 'whole messages hint',
        onclick: browse,
      },
      words.say('fileBrowse'),
    ),
    summary && cross(host, 'clear-button', words.say('clear'), clear),
    tag('span', { id: 'whole', hidden: true }, whole),
    tag(
      'span',
      { id: 'hint', hidden: true },
      summary ? words.say('fileKeys') : !host.isUserInvalid && host.validationMessage,
    ),
  ];
}
