import { textMatcher, type TextMatcher } from '../../collection-view/match.js';
import { memo } from '../../rows/memo.js';
import { skipOf, withSkip } from '../../collection-view/predicate.js';
import type { Criterion } from '../../rows/query.js';
import type { Field } from './field.js';
import { closest, codedBy, namedBy, type NamingContext } from './naming.js';
import type { Item } from './props.js';

/** What the typed text finds. */
export class Search {
  /** Marks the typed text in labels. */
  matcher?: TextMatcher;
  /** False while the filter has met no label that is the whole text, which spares a second pass. */
  private mayBeNamed = true;
  private readonly criteria = memo<Criterion<Item> | undefined>();
  private readonly namesakes = memo<Item[]>();
  private readonly coded = memo<Item | undefined>();

  constructor(private readonly box: NamingContext & { field: Field }) {}

  /** Whether the rows are those for the typed text: not earlier ones, nor none for want of a reply. */
  get isAnswered(): boolean {
    const { source } = this.box.choices;
    return !source.outdated && !(source.paging?.pages.loading && !source.matches().length);
  }

  /** The items whose label is the whole typed text, as the language compares them. */
  get named(): Item[] {
    const { box } = this;
    const { query } = box.field;
    const { source } = box.choices;
    // Reading the count runs the filter.
    if (!query || source.outdated || source.matchCount === 0) return [];
    if (!this.mayBeNamed && !source.paging) return [];
    const matches = source.matches();
    const basis = [query, matches, box.labelOf, box.props.selectedLabel, box.words.lang];
    return this.namesakes(basis, () => namedBy(box, query, matches));
  }

  /** The item that the whole typed text stands for, as its label or else as its code. */
  get exact(): Item | undefined {
    const { box, named } = this;
    const { query } = box.field;
    const { source, table } = box.choices;
    if (named.length) return closest(box, query, named).at(0);
    if (!query || source.outdated || !(source.paging ?? table)) return undefined;
    const matches = source.matches();
    const basis = [query, matches, box.props.allowCustomValue];
    return this.coded(basis, () => codedBy(box, query, matches));
  }

  /** The filter for the typed text. It also brings `matcher` up to date. */
  criterion(): Criterion<Item> | undefined {
    const { labelOf, props, words, choices, field } = this.box;
    const { filterMode, columns, selectedLabel } = props;
    const query = filterMode === 'none' ? '' : field.query;
    const basis = [labelOf, filterMode, choices.table && columns, selectedLabel, words.lang];
    return this.criteria([query, ...basis], () => {
      this.matcher = undefined;
      this.mayBeNamed = !query || !!selectedLabel;
      if (!query) return undefined;
      const mode = filterMode === 'starts-with' ? filterMode : 'contains';
      const matcher = (this.matcher = textMatcher(query, mode, words.lang));
      const others = choices.otherTexts();
      const whole = textMatcher(query, 'equals', words.lang);
      const inLabel = (item: Item): boolean => {
        const label = labelOf(item);
        if (!matcher.test(label)) return false;
        this.mayBeNamed ||= whole.test(label);
        return true;
      };
      const test = others.length
        ? (item: Item) => inLabel(item) || others.some((read) => matcher.test(read(item)))
        : withSkip(inLabel, skipOf(matcher.within(labelOf)));
      return { test, basis, query };
    });
  }
}
