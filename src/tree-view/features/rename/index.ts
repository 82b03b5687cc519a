import { sameKey } from '../../../collection-view/keys.js';
import { phase } from '../../../element/features/phases.js';
import { feature } from '../../core/feature.js';
import { keyHandler, rowEditor } from '../../core/points.js';
import { mutations } from '../mutations/index.js';
import { Committer } from './commit.js';
import { Drafts } from './drafts.js';
import { HiddenEditor } from './hidden-editor.js';
import { Notices } from './notices.js';
import { Relabeler } from './relabel.js';
import { renameStyles } from './styles.js';
import { TextBox } from './text-box.js';

/** Renames a node in place. */
export const rename = feature({
  name: 'rename',
  requires: [mutations],
  styles: [renameStyles],
  setup(context, { mutations }) {
    const drafts = new Drafts(context);
    const notices = new Notices(context);
    const committer = new Committer(context, drafts, notices, new Relabeler(context, mutations));
    const textBox = new TextBox(context, drafts, committer);
    const hiddenEditor = new HiddenEditor(context, drafts, notices, committer);

    /** Opens the text box on a row. Returns false when that row cannot be renamed. */
    const start = (index: number): boolean => {
      const row = context.rows.at(index);
      if (!context.props.editable || row.kind !== 'node') return false;
      if (context.isItemDisabled(row.item)) return false;
      const label = context.labelOf(row.item);
      hiddenEditor.commit();
      if (drafts.index !== index) drafts.begin(row, label);
      drafts.focusInput(index)?.select();
      return true;
    };

    context.provide(keyHandler, ({ key, index }) => key === 'F2' && start(index));
    context.provide(phase.geometry, () => hiddenEditor.followNode());
    context.provide(rowEditor, {
      get index() {
        return drafts.index;
      },
      get isTall() {
        return !!(drafts.shown?.error ?? drafts.shown?.isUnverified);
      },
      render({ key }) {
        const { shown } = drafts;
        return shown && sameKey(shown.key, key) ? textBox.render(shown) : undefined;
      },
    });
    return { start };
  },
});
