import { ListContext, type ListServices } from '../../element/list/list-context.js';
import { ActiveOption } from './active.js';
import { Choices } from './choices.js';
import { Dropdown } from './dropdown.js';
import { emptyItem } from './empty-item.js';
import { Field } from './field.js';
import { Markup } from './markup.js';
import { Options } from './options.js';
import { Picker } from './picker.js';
import { leadingOption, entryQueue, type EntryQueue } from './points.js';
import type { ComboProps, Item } from './props.js';
import { Refusals } from './refusals.js';
import { Search } from './search.js';
import { OptionTypeAhead } from './type-ahead.js';
import { Value } from './value.js';
import { coreWords } from './words.js';

export type ComboServices = ListServices<Item> & ComboProps & { performUpdate(): void };

/** What a feature of the combo box can use. Each part depends only on those above it here. */
export class ComboContext extends ListContext<Item, ComboProps> {
  readonly coreWords = this.wordsWith(coreWords);
  readonly markup: Markup = new Markup(this);
  readonly field: Field = new Field(this);
  readonly choices: Choices = new Choices(this);
  readonly value: Value = new Value(this);
  readonly refusals: Refusals = new Refusals(this);
  readonly search: Search = new Search(this);
  readonly options: Options = new Options(this);
  readonly active: ActiveOption = new ActiveOption(this);
  readonly dropdown: Dropdown = new Dropdown(this);
  readonly typeAhead: OptionTypeAhead = new OptionTypeAhead(this);
  readonly picker: Picker = new Picker(this);
  /** Runs the pending update now, if there is one. */
  readonly flush: () => void;

  constructor(services: ComboServices) {
    super(services);
    this.flush = () => services.performUpdate();
    this.provide(leadingOption, emptyItem(this));
    // With nothing to wait for the matches, the user is at least told.
    this.provide(entryQueue, { lookUp: (text) => this.refusals.add(text) }, 'lowest');
  }

  get entryQueue(): EntryQueue {
    return this.read(entryQueue)[0];
  }
}
