import { html, LitElement, nothing, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import type { CommandRef } from '../command/registry.js';
import { ariaShortcut } from '../command/shortcut.js';
import { Commands } from '../element/commands.js';
import { emitValueChange } from '../element/events.js';
import { FormControl, type FormValue, type Problem } from '../element/form-control.js';
import { setStates } from '../element/internals.js';
import type { ListenerMethod } from '../element/listeners.js';
import { ariaDescription, ariaName } from '../element/outer-aria.js';
import { toggleStrings } from '../element/strings/english/toggle.js';
import { Words } from '../element/strings/words.js';
import { theme } from '../element/theme.js';
import { bevelStyles } from './bevel.js';
import type { XToggle3dEventMap } from './events.js';
import { memberForKey, membersOf, tabStopOf } from './group.js';
import { styles } from './styles.js';

/**
 * A toggle button whose bevel is made of translucent edges, so that it suits any background.
 *
 * @slot - The label: text, an icon or both.
 * @fires input - The user switched the toggle.
 * @fires change - The user switched the toggle; follows `input`.
 * @fires x-error - The command failed, and the toggle went back to its earlier state.
 * @csspart button - The face, with the bevel.
 * @csspart label - The label, which shifts when the toggle is on.
 * @cssprop [--x-bevel-depth=2px] - The width of the light and dark edges.
 * @cssprop [--x-bevel-strength=0.45] - The opacity of the edges, from 0 to 1.
 * @cssstate checked - The toggle is on.
 * @cssstate indeterminate - The toggle is mixed.
 * @cssstate failed - The last run of the command failed.
 * @cssstate user-invalid - Invalid after a user's change or an attempt to submit.
 */
export class XToggle3d extends FormControl(LitElement) {
  static override styles = [theme, bevelStyles, styles];
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  private isOn = false;

  /** Whether the toggle is on. The attribute is the default that a form's reset restores. */
  @property({ type: Boolean })
  get checked(): boolean {
    return this.isOn;
  }
  set checked(checked: boolean) {
    this.isOn = !!checked;
    if (this.isOn) this.releaseOthers();
    // One member that is on satisfies `required` for all.
    for (const member of membersOf(this))
      if (member.required && member.hasUpdated) member.syncForm();
  }

  /** Shows the mixed state, until the user switches the toggle on. Ignored in a group. */
  @property({ type: Boolean }) indeterminate = false;
  /** What the form submits while the toggle is on. */
  @property() value = 'on';
  /** Toggles with the same group are one of many, like radio buttons. */
  @property() group = '';
  /** The accessible name and tooltip of a toggle that shows only an icon. */
  @property() label = '';
  /** A command, or its name, to run after the user switches the toggle. */
  @property() command?: CommandRef;
  /** What the command gets. By default the new `checked`, and in a group `value`. */
  @property({ attribute: 'command-parameter' }) commandParameter?: unknown;

  private readonly words = new Words(this, toggleStrings);
  private readonly commands = new Commands(this);
  private members: XToggle3d[] = [];
  private failure?: Error;
  private commandState?: boolean;

  /** Whether the user can switch the toggle now. @internal */
  get isAvailable(): boolean {
    return (
      !this.isDisabled && (!this.command || this.commands.canRun(this.command, this.parameter))
    );
  }

  private get isMixed(): boolean {
    return !!this.indeterminate && !this.group;
  }

  private get nextChecked(): boolean {
    return !!this.group || this.isMixed || !this.checked;
  }

  private get parameter(): never {
    return (this.commandParameter ?? (this.group ? this.value : this.nextChecked)) as never;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // On the host, where `click()` and a <label> arrive too.
    this.addEventListener('click', this.activate);
    if (this.checked) this.releaseOthers();
    this.redrawGroup();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.redrawGroup();
    this.members = [];
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    this.followCommand();
    if (changed.has('group') && this.checked) this.releaseOthers();
    if (changed.size || this.focusTarget()?.disabled !== this.isDisabled) this.redrawGroup();
  }

  protected override update(changed: PropertyValues<this>): void {
    const { isMixed } = this;
    this.members = membersOf(this);
    super.update(changed);
    setStates(this, {
      checked: this.checked && !isMixed,
      indeterminate: isMixed,
      failed: !!this.failure,
    });
  }

  protected override render(): unknown {
    const { group, isMixed, checked, members } = this;
    const command = this.commands.resolve(this.command);
    return html`<button
      part="button"
      class=${isMixed ? 'x-etched' : checked ? 'x-sunken' : 'x-raised'}
      role=${group ? 'radio' : nothing}
      ?disabled=${this.isDisabled}
      tabindex=${group && tabStopOf(members) !== this ? -1 : nothing}
      title=${(this.failure?.message ?? this.label) || nothing}
      aria-label=${ariaName(this, this.label) || nothing}
      aria-description=${ariaDescription(this) || nothing}
      aria-pressed=${group ? nothing : isMixed ? 'mixed' : checked}
      aria-checked=${group ? checked : nothing}
      aria-posinset=${members.indexOf(this) + 1 || nothing}
      aria-setsize=${members.length || nothing}
      aria-disabled=${(!this.isDisabled && !this.isAvailable) || nothing}
      aria-busy=${command?.running || nothing}
      aria-keyshortcuts=${command?.shortcut ? ariaShortcut(command.shortcut) : nothing}
      @keydown=${this.onKeyDown}
    >
      <slot part="label"></slot>
    </button>`;
  }

  private readonly activate = (): void => {
    if (!this.isAvailable || (this.group && this.checked)) return;
    const { command, parameter, checked, indeterminate } = this;
    const released = membersOf(this).find((member) => member.checked);
    this.failure = undefined;
    this.checked = this.nextChecked;
    this.indeterminate = false;
    emitValueChange(this);
    if (!command) return;
    void this.commands.run(command, parameter).then((failure) => {
      if (!failure) return;
      this.failure = failure;
      this.requestUpdate();
      if (this.group && !this.checked) return;
      Object.assign(this, { checked, indeterminate });
      if (released) released.checked = true;
      // Whoever followed the first change must hear that it was taken back.
      emitValueChange(released ?? this);
    });
  };

  private readonly onKeyDown = (event: KeyboardEvent): void => {
    const next = !event.altKey && !event.metaKey && memberForKey(this, event.key);
    if (!next) return;
    event.preventDefault();
    next.focus();
    next.click();
  };

  private followCommand(): void {
    const state = (this.commandState = this.commands.isChecked(this.command, this.parameter));
    // Two members whose commands are both on would take the state from each other for ever.
    const isTaken = state && membersOf(this).some((other) => other.checked && other.commandState);
    if (state !== undefined && !isTaken) this.checked = state;
  }

  private releaseOthers(): void {
    for (const member of membersOf(this))
      if (member !== this && member.checked) member.checked = false;
  }

  /** Tab stop, position and validity depend on the other members, the former ones too. */
  private redrawGroup(): void {
    for (const member of [...this.members, ...membersOf(this)]) member.requestUpdate();
  }

  protected formValue(): FormValue {
    return this.checked ? (this.value ?? 'on') : null;
  }

  protected override formState(): FormValue {
    return String(this.checked);
  }

  protected findProblem(): Problem | undefined {
    if (!this.required || this.checked || membersOf(this).some((member) => member.checked)) return;
    const message = this.words.say(this.group ? 'toggleGroupRequired' : 'toggleRequired');
    return { flags: { valueMissing: true }, message };
  }

  protected resetValue(): void {
    this.checked = this.hasAttribute('checked');
    this.indeterminate = this.hasAttribute('indeterminate');
  }

  protected restoreValue(state: FormValue): void {
    this.checked = state === 'true';
  }

  protected focusTarget(): HTMLButtonElement | null | undefined {
    return this.shadowRoot?.querySelector('button');
  }
}

export interface XToggle3d {
  addEventListener: ListenerMethod<XToggle3d, XToggle3dEventMap>;
  removeEventListener: ListenerMethod<XToggle3d, XToggle3dEventMap>;
}
