import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { ref } from 'lit/directives/ref.js';
import { CHEVRON_DOWN, CLOSE, icon } from '../../element/icons.js';
import { highlight } from '../../element/list/highlight.js';
import { ariaDescription } from '../../element/outer-aria.js';
import type { ComboContext } from './context.js';
import type { Keyboard } from './keyboard.js';
import { SPINNER } from './option.js';
import { keepFocus, onFieldClick } from './pointer.js';
import { valueDisplay } from './points.js';
import { activeId, listRole } from './render-popup.js';

/** Sets the attributes that both kinds of control have. */
function comboboxRole(box: ComboContext): unknown {
  const { props, field } = box;
  const states = Object.entries({
    describedby: 'description summary help message',
    label: field.accessibleName,
    expanded: String(props.open),
    haspopup: listRole(box).replace('treegrid', 'grid'),
    controls: props.open && 'list',
    activedescendant: activeId(box),
    invalid: props.isUserInvalid,
    required: props.required,
  });
  return ref((control) => {
    for (const [state, value] of states) {
      const name = `aria-${state}`;
      if (!value || value === nothing) control?.removeAttribute(name);
      else if (control?.getAttribute(name) !== String(value))
        control?.setAttribute(name, String(value));
    }
  });
}

/** A text box, or for a field that takes no text, an element that only shows the value. */
function renderControl(box: ComboContext, keyboard: Keyboard): TemplateResult {
  const { value, field, props } = box;
  const { isDisabled, multiple } = props;
  const { keys } = value;
  const label = multiple || !keys.length ? '' : (highlight(value.labelOf(keys[0])) as string);
  const placeholder = keys.length ? '' : props.placeholder || (props.emptyItem ?? '');
  if (field.takesText && !field.searchesInDropdown) {
    return html`<input
      id="control"
      part="input"
      role="combobox"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      aria-autocomplete=${props.filterMode === 'none' ? 'none' : 'list'}
      ${comboboxRole(box)}
      placeholder=${placeholder || nothing}
      ?disabled=${isDisabled}
      ?readonly=${props.readonly}
      .value=${live(field.text ?? label)}
      @input=${keyboard.onInput}
      @keydown=${keyboard.onKeyDown}
      @keypress=${keyboard.onKeyPress}
    />`;
  }
  return html`<div
    id="control"
    part="input"
    role="combobox"
    class="text ${label ? '' : 'muted'}"
    tabindex=${isDisabled ? nothing : 0}
    ${comboboxRole(box)}
    aria-disabled=${isDisabled || nothing}
    aria-readonly=${props.readonly || nothing}
    @keydown=${keyboard.onKeyDown}
  >
    ${label || placeholder}
  </div>`;
}

export function renderField(box: ComboContext, keyboard: Keyboard): TemplateResult {
  const { coreWords: words, props, field, value, choices } = box;
  const { label, open } = props;
  const { isLocked } = field;
  const display = box.read(valueDisplay).at(0);
  const isBusy = box.entryQueue.settled || box.data.loading || (open && choices.source.outdated);
  const onClear = (event: Event): void => {
    event.preventDefault();
    box.picker.clear();
  };
  const clear = html`<button
    class="icon-button"
    part="clear-button"
    tabindex="-1"
    aria-label=${words.say('clear')}
    @click=${onClear}
  >
    ${icon(CLOSE)}
  </button>`;
  // The control comes before the chips, so that it is what the host's focus goes to.
  return html`<div class="label" part="label" aria-hidden="true" ?hidden=${!label}>${label}</div>
    <div
      class="field"
      part="field"
      @mousedown=${keepFocus}
      @click=${(event: Event) => onFieldClick(box, event)}
    >
      <div class="content">${renderControl(box, keyboard)}${display?.render()}</div>
      ${value.keys.length && !isLocked ? clear : nothing}
      <button
        class="icon-button toggle"
        part="toggle-button"
        tabindex="-1"
        aria-label=${words.say('comboShowOptions')}
        aria-expanded=${open}
        ?disabled=${isLocked}
      >
        ${isBusy ? SPINNER : icon(CHEVRON_DOWN)}
      </button>
    </div>
    <span id="description" hidden>${ariaDescription(box.dom)}</span>
    <span id="summary" hidden>${display?.summary()}</span>
    <div id="help" part="help-text"><slot name="help-text">${props.helpText}</slot></div>
    <div id="message" part="message" aria-live="polite">
      ${props.isUserInvalid ? props.validationMessage : ''}
    </div>
    ${open ? nothing : [box.refusals.render(), box.problems.render()]}`;
}
