import { labelReader, reader } from '../collection-view/accessor.js';
import type { Key } from '../collection-view/keys.js';
import { textMatcher, type TextMatcher } from '../collection-view/match.js';
import { memo } from '../collection-view/memo.js';
import { skipOf, withSkip } from '../collection-view/predicate.js';
import type { CommandRef } from '../command/registry.js';
import type { Criterion } from '../element/list/presenter.js';
import type { XComboBox } from './combo-box.js';
import { DayGroups } from './day-groups.js';
import type { ComboBoxOption } from './markup.js';
import { closest, codedBy, namedBy } from './naming.js';
import { ComboRows, EMPTY, SELECT_ALL } from './rows.js';
import { ListSource } from './sources/list.js';
import { RemoteSource } from './sources/remote.js';
import { NO_ROWS, type Source } from './sources/source.js';
import { TreeSource } from './sources/tree.js';
import { cellReader, columnsOf } from './table.js';

/** What the list offers for the typed text. A closed list costs nothing. */
export class Options<T> {
  rows = new ComboRows<T>(NO_ROWS);
  /** Marks the typed text in labels. */
  matcher?: TextMatcher;
  readonly dayGroups: DayGroups<T>;
  /** False while the filter has met no label that is the whole text, which spares a second pass. */
  private mayBeNamed = true;
  private readonly sources = memo<Source<T>>();
  private readonly searches = memo<Criterion<T> | undefined>();
  private readonly namesakes = memo<T[]>();
  private readonly coded = memo<T | undefined>();
  private readonly announced = memo<void>();

  constructor(private readonly host: XComboBox<T>) {
    this.dayGroups = new DayGroups(host);
  }

  get source(): Source<T> {
    const { host } = this;
    const isTree = host.itemChildren || host.loadChildren;
    const Kind = host.dataSource ? RemoteSource : isTree ? TreeSource : ListSource;
    return this.sources([Kind], (last) => {
      last?.stop?.();
      return new Kind(host);
    });
  }

  get tree(): TreeSource<T> | undefined {
    const { source } = this;
    return source instanceof TreeSource ? source : undefined;
  }

  get remote(): RemoteSource<T> | undefined {
    const { source } = this;
    return source instanceof RemoteSource ? source : undefined;
  }

  /** The typed text, without the spaces around it. */
  get query(): string {
    return this.host.text?.trim() ?? '';
  }

  /** Whether the rows are those for the typed text: not earlier ones, nor none for want of a reply. */
  get isAnswered(): boolean {
    const { source, remote } = this;
    return !source.pending && !(remote?.pages.loading && !source.matches().length);
  }

  /** The items whose label is the whole typed text, as the language compares them. */
  get named(): T[] {
    const { query, source, host } = this;
    // Reading the count runs the filter.
    if (!query || source.pending || source.matchCount === 0) return [];
    if (!this.mayBeNamed && !this.remote) return [];
    const matches = source.matches();
    const basis = [query, matches, host.labelOf, host.selectedLabel, host.words.lang];
    return this.namesakes(basis, () => namedBy(host, query, matches));
  }

  /** The item that the whole typed text stands for, as its label or else as its code. */
  get exact(): T | undefined {
    const { host, query, named, source } = this;
    if (named.length) return closest(host, query, named).at(0);
    if (!query || source.pending || !(this.remote ?? host.columns)) return undefined;
    const matches = source.matches();
    return this.coded([query, matches, host.allowCustomValue], () => codedBy(host, query, matches));
  }

  /** What the closed field and a chip show for an item. */
  shortLabel(item: T): string {
    const { selectedLabel, problems, labelOf } = this.host;
    return selectedLabel ? problems.guard(labelReader(selectedLabel), '')(item) : labelOf(item);
  }

  ownCommand(item: T): CommandRef<T> | null | undefined {
    const { itemCommand, problems } = this.host;
    return itemCommand ? problems.guard(reader(itemCommand), undefined)(item) : undefined;
  }

  isDisabled(item: T): boolean {
    const { host } = this;
    const command = this.ownCommand(item);
    return (
      host.isItemDisabled(item) ||
      (!!(item as ComboBoxOption | null)?.disabled && !!host.usedMarkup) ||
      (!!command && !host.commands.canRun(command, item))
    );
  }

  canPick(item: T): boolean {
    return !this.isDisabled(item) && !(this.host.leavesOnly && this.tree?.isBranch(item));
  }

  /** Tells of settings that do not combine, one of which is passed over. */
  check(): void {
    const { host } = this;
    const refuse = (property: string, reason: string, isSet: () => unknown): void =>
      host.problems.check(
        property,
        `${reason}. Remove it, or itemChildren and loadChildren.`,
        () => (host.itemChildren || host.loadChildren) && isSet(),
      );
    refuse('dataSource', 'its pages cannot be a tree', () => host.dataSource);
    refuse('groupBy', 'a tree has no groups', () => !host.dataSource && host.hasGroups);
  }

  /** Brings the rows in line with the host. */
  update(): void {
    const { host, source } = this;
    const search = this.search();
    source.present(search);
    const { rows } = source;
    const { multiple, selectAll, emptyItem, chosen, usedMarkup, groupBy } = host;
    const { matcher } = this;
    const leading: Key[] = [];
    if (multiple && selectAll && rows.count) leading.push(SELECT_ALL);
    if (emptyItem != null && (!matcher || matcher.test(emptyItem))) leading.push(EMPTY);
    const unlisted = source.complete ? chosen.unlisted : [];
    const ungrouped = usedMarkup?.grouped && !groupBy ? host.data.view.groups : [];
    const blank = ungrouped.findIndex(({ value }) => value === null);
    this.rows = new ComboRows(
      rows,
      leading.concat(
        matcher ? unlisted.filter((key) => matcher.test(chosen.labelOf(key))) : unlisted,
      ),
      blank < 0 ? Infinity : ungrouped[blank].start + blank,
    );

    const count = search && !source.pending ? source.matchCount : undefined;
    this.announced([search?.query, count], () => {
      if (count === undefined) return;
      host.live.announceAfterPaint(() =>
        host.words.say(count ? 'matchCount' : 'noMatches', { count }),
      );
    });
  }

  private search(): Criterion<T> | undefined {
    const { host } = this;
    const { labelOf, filterMode, columns, selectedLabel } = host;
    const query = filterMode === 'none' ? '' : this.query;
    const basis = [labelOf, filterMode, columns, selectedLabel, host.words.lang];
    return this.searches([query, ...basis], () => {
      this.matcher = undefined;
      this.mayBeNamed = !query || !!selectedLabel;
      if (!query) return undefined;
      const mode = filterMode === 'starts-with' ? filterMode : 'contains';
      const matcher = (this.matcher = textMatcher(query, mode, host.words.lang));
      const others = columnsOf(host).map((column) => cellReader(host, column));
      if (selectedLabel) others.push((item) => this.shortLabel(item));
      const whole = textMatcher(query, 'equals', host.words.lang);
      const inLabel = (item: T): boolean => {
        const label = labelOf(item);
        if (!matcher.test(label)) return false;
        this.mayBeNamed ||= whole.test(label);
        return true;
      };
      const test = others.length
        ? (item: T) => inLabel(item) || others.some((read) => matcher.test(read(item)))
        : withSkip(inLabel, skipOf(matcher.within(labelOf)));
      return { test, basis, query };
    });
  }
}
