import { feature } from '../../core/feature.js';
import { grouping } from '../../core/points.js';
import { DayGroups } from './day-groups.js';
import { groupPath, renderHeader } from './headers.js';
import { styles } from './styles.js';

/** Groups the options, by `groupBy` or else by their `<optgroup>`. */
export const groups = feature({
  name: 'groups',
  styles: [styles],
  setup(box) {
    const { props, markup, choices, data } = box;
    const days = new DayGroups(box);
    const hasOptgroups = (): boolean => markup.isUsed && markup.grouped && !choices.source.paging;
    box.provide(grouping, {
      orderOf(items) {
        const { sort, groupBy } = days.orderOf(items);
        return { sort, groupBy: groupBy ?? (hasOptgroups() ? 'group' : null) };
      },
      // Options that are in no `<optgroup>` have no header.
      omittedHeader() {
        const all = hasOptgroups() && !props.groupBy ? data.view.groups : [];
        const blank = all.findIndex(({ value }) => value === null);
        return blank < 0 ? undefined : all[blank].start + blank;
      },
      renderHeader: (row, index) => renderHeader(box, row, index),
      describe: (index) => groupPath(box, index).join(', '),
    });
  },
});
