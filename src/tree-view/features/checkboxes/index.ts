import { html, nothing } from 'lit';
import { phase } from '../../../element/features/phases.js';
import { checkMark } from '../../../element/list/check-mark.js';
import { feature } from '../../core/feature.js';
import { cascade, rowControl, rowStart } from '../../core/points.js';
import { CheckCascade } from './cascade.js';
import { checkboxStyles } from './styles.js';

/** The check boxes of `selection-mode="checkbox"`. */
export const checkboxes = feature({
  name: 'checkboxes',
  styles: [checkboxStyles],
  setup(context) {
    const { selection } = context;
    const checks = new CheckCascade(context);
    const { mixedKeys } = selection;
    if (mixedKeys.length) checks.restore(selection.model.keys, mixedKeys);
    context.provide(cascade, checks);
    context.provide(phase.query, () => checks.loadMixed());
    context.provide(rowStart, (state) =>
      selection.hasCheckboxes && state !== undefined
        ? html`<span class="cell check-area">${checkMark(state)}</span>`
        : nothing,
    );
    context.provide(rowControl, {
      selector: '.check-area',
      click: (_row, index, event) => selection.toggle(index, event),
    });
  },
});
