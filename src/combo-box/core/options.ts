import type { Key } from '../../collection-view/keys.js';
import { memo } from '../../rows/memo.js';
import { NO_ROWS } from '../../rows/rows.js';
import type { Choices } from './choices.js';
import type { ActionOption } from './option.js';
import { footerOption, grouping, leadingOption } from './points.js';
import type { BaseContext } from './props.js';
import { ComboRows } from './rows.js';
import type { Search } from './search.js';
import type { Value } from './value.js';

type Context = BaseContext & { choices: Choices; value: Value; search: Search };

/** What the open list offers for the typed text. A closed list costs nothing. */
export class Options {
  rows = new ComboRows(NO_ROWS);
  private readonly announced = memo<void>();

  constructor(private readonly box: Context) {}

  /** The option below the list, while one is offered. */
  get footer(): ActionOption | undefined {
    return this.box.read(footerOption).find((option) => option.isOffered());
  }

  /** The option above the items that has this key. */
  leadingAction(key: Key): ActionOption | undefined {
    return this.box.read(leadingOption).find((option) => option.key === key);
  }

  /** Brings the rows in line with the properties and the typed text. */
  update(): void {
    const { box } = this;
    const { choices, search, value, live, words } = box;
    const { source } = choices;
    const criterion = search.criterion();
    choices.show(criterion);
    const { matcher } = search;
    const actions = box.read(leadingOption).filter((option) => option.isOffered());
    const unlisted = source.complete ? value.unlisted : [];
    const leading = actions
      .map(({ key }): Key => key)
      .concat(matcher ? unlisted.filter((key) => matcher.test(value.labelOf(key))) : unlisted);
    this.rows = new ComboRows(source.rows, leading, box.read(grouping).at(0)?.omittedHeader());

    const count = criterion && !source.outdated ? source.matchCount : undefined;
    this.announced([criterion?.query, count], () => {
      if (count === undefined) return;
      live.announceAfterPaint(() => words.say(count ? 'matchCount' : 'noMatches', { count }));
    });
  }
}
