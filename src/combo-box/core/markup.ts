import type { BaseContext } from './props.js';

/** The item that an `<option>` stands for. */
export interface ComboBoxOption {
  value: string;
  label: string;
  /** The label of its `<optgroup>`. */
  group?: string;
  disabled?: boolean;
}

/** Reads `<option>` and `<optgroup>` children. */
export class Markup {
  options: ComboBoxOption[] = [];
  /** The values of the options with the `selected` attribute. */
  selected: string[] = [];
  grouped = false;
  /** What users added, which a change of the markup must not drop. */
  readonly added: ComboBoxOption[] = [];

  constructor(private readonly box: BaseContext) {}

  /** Whether the children are what gives the items. */
  get isUsed(): boolean {
    const first = this.box.data.all.at(0);
    return !!first && first === this.options[0];
  }

  read(): ComboBoxOption[] | undefined {
    const host: Element = this.box.dom;
    const elements = [
      ...host.querySelectorAll<HTMLOptionElement>(':scope > option, :scope > optgroup > option'),
    ];
    this.selected = elements.filter((option) => option.defaultSelected).map(({ value }) => value);
    this.options = elements.map((option) => {
      const parent = option.parentElement as HTMLOptGroupElement;
      const group = parent === host ? undefined : parent;
      const { value, label, disabled } = option;
      return { value, label, group: group?.label, disabled: disabled || !!group?.disabled };
    });
    this.grouped = this.options.some(({ group }) => group);
    const isNew = ({ value }: ComboBoxOption): boolean =>
      !this.options.some((option) => option.value === value);
    return elements.length ? [...this.options, ...this.added.filter(isNew)] : undefined;
  }
}

/** Reads an attribute that holds a list: JSON, or entries between commas. */
export function parseList(text: string | null): unknown[] {
  try {
    if (text?.[0] === '[') return JSON.parse(text) as unknown[];
  } catch {
    // Then the bracket belongs to the first entry.
  }
  return (text ?? '')
    .split(',')
    .map((entry) => entry.trim())
    .filter(Boolean);
}
