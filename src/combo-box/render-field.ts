import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { ref } from 'lit/directives/ref.js';
import { CHEVRON_DOWN, CLOSE, icon } from '../element/icons.js';
import { highlight } from '../element/list/highlight.js';
import { ariaDescription } from '../element/outer-aria.js';
import type { XComboBox } from './combo-box.js';
import { activeId, keepFocus, listRole, onInput } from './render-popup.js';
import { SPINNER } from './render-row.js';

function onClick<T>(this: XComboBox<T>, event: Event): void {
  const { dropdown, open } = this;
  if (this.isDisabled) return;
  if (!this.shadowRoot?.activeElement) dropdown.control?.focus();
  // The buttons that remove values cancel the click.
  if (this.readonly || event.defaultPrevented) return;
  if (!open) {
    const input = dropdown.control as Partial<HTMLInputElement>;
    const hasCaret = input.selectionStart === input.selectionEnd;
    if (this.text === undefined && hasCaret) dropdown.selectText();
    dropdown.open();
  } else if ((event.target as Element).localName !== 'input') dropdown.leave();
}

function onClear<T>(this: XComboBox<T>, event: Event): void {
  event.preventDefault();
  this.picker.clear();
}

/** Sets the attributes that both kinds of control have. */
function comboboxRole<T>(host: XComboBox<T>): unknown {
  const states = Object.entries({
    describedby: 'description summary help message',
    label: host.accessibleName,
    expanded: String(host.open),
    haspopup: listRole(host).replace('treegrid', 'grid'),
    controls: host.open && 'list',
    activedescendant: activeId(host),
    invalid: host.isUserInvalid,
    required: host.required,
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
function renderControl<T>(host: XComboBox<T>): TemplateResult {
  const { chosen, keyboard, isDisabled, multiple } = host;
  const { keys } = chosen;
  const label = multiple || !keys.length ? '' : (highlight(chosen.labelOf(keys[0])) as string);
  const placeholder = keys.length ? '' : host.placeholder || (host.emptyItem ?? '');
  if (host.takesText && !host.searchesInDropdown) {
    return html`<input
      id="control"
      part="input"
      role="combobox"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      aria-autocomplete=${host.filterMode === 'none' ? 'none' : 'list'}
      ${comboboxRole(host)}
      placeholder=${placeholder || nothing}
      ?disabled=${isDisabled}
      ?readonly=${host.readonly}
      .value=${live(host.text ?? label)}
      @input=${onInput}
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
    ${comboboxRole(host)}
    aria-disabled=${isDisabled || nothing}
    aria-readonly=${host.readonly || nothing}
    @keydown=${keyboard.onKeyDown}
  >
    ${label || placeholder}
  </div>`;
}

export function renderField<T>(host: XComboBox<T>): TemplateResult {
  const { label, words, chips, multiple, open, isLocked, options } = host;
  const isBusy =
    host.entries.waiting.length || host.data.loading || (open && options.source.pending);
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
      @click=${onClick}
      @focusout=${chips.release}
    >
      <div class="content">${renderControl(host)}${multiple ? chips.render() : nothing}</div>
      ${host.chosen.keys.length && !isLocked ? clear : nothing}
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
    <span id="description" hidden>${ariaDescription(host)}</span>
    <span id="summary" hidden>${multiple && host.chosen.keys.length ? chips.summary : ''}</span>
    <div id="help" part="help-text"><slot name="help-text">${host.helpText}</slot></div>
    <div id="message" part="message" aria-live="polite">
      ${host.isUserInvalid ? host.validationMessage : ''}
    </div>
    ${open ? nothing : [host.refusals.render(), host.problems.render()]}`;
}
