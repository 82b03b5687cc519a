import { html } from 'lit';
import { checkMark } from '../../../element/list/check-mark.js';
import type { ComboContext } from '../../core/context.js';
import { feature } from '../../core/feature.js';
import { SPINNER, text, type OptionState } from '../../core/option.js';
import { leadingOption } from '../../core/points.js';
import { multiple } from '../multiple/index.js';
import { styles } from './styles.js';

/** Whether all, some or none of the matches that can be picked are selected. */
function checkedState({ value, choices, data }: ComboContext): boolean | 'mixed' {
  const { lookup } = value;
  if (!lookup.size) return false;
  const { keyOf } = data.all;
  const { source } = choices;
  const matches = source.matches();
  if (!matches.some((item) => lookup.has(keyOf(item)) && choices.canPick(item))) return false;
  const isShort = matches.some((item) => !lookup.has(keyOf(item)) && choices.canPick(item));
  const total = source.paging ? (source.matchCount ?? Infinity) : 0;
  return isShort || (total > matches.length && total > lookup.size) ? 'mixed' : true;
}

function optionState(box: ComboContext): OptionState {
  const { choices, words } = box;
  const checked = checkedState(box);
  const mark = choices.source.paging?.isLoadingAll ? SPINNER : checkMark(checked);
  const content = [mark, text(words.say('selectAll'))];
  // A table's row cannot be checked.
  const inCell = html`<span class="cell-check" role="checkbox" aria-checked=${checked}
    >${content}</span
  >`;
  return { kind: 'select-all', checked, content: choices.table ? inCell : content };
}

/** The option that selects or deselects every match. */
export const selectAll = feature({
  name: 'selectAll',
  requires: [multiple],
  styles: [styles],
  setup(box, { multiple: { words } }) {
    const { props, choices, value, field, picker } = box;

    const showFailure = (thrown: unknown): undefined => {
      picker.showFailure(words.say('loadFailed', { reason: box.emitError(thrown).message }));
    };

    const toggle = async (): Promise<void> => {
      const { source } = choices;
      const { paging } = source;
      if (source.outdated || paging?.isLoadingAll) return;
      const selects = checkedState(box) !== true;
      const isPartial = paging && source.matches().length !== source.matchCount;
      const matches = isPartial ? await paging.loadAll().catch(showFailure) : source.matches();
      if (!matches) return;
      const items = matches.filter((item) => choices.canPick(item));
      const keys = new Set(items.map(box.data.all.keyOf));
      field.isTextUsed = true;
      if (selects) picker.choose([...value.keys, ...keys], paging && items);
      else picker.choose(value.keys.filter((key) => !keys.has(key)));
      box.live.announce(words.say('comboSelectedCount', { count: value.keys.length }));
    };

    const option = {
      key: Symbol(),
      isOffered: () => props.multiple && props.selectAll && choices.source.rows.count > 0,
      state: () => optionState(box),
      activate: () => void toggle(),
    };
    box.provide(leadingOption, option, 'high');
  },
});
