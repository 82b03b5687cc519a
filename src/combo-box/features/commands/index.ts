import { reader } from '../../../collection-view/accessor.js';
import type { CommandRef } from '../../../command/registry.js';
import { Commands } from '../../../element/commands.js';
import { feature } from '../../core/feature.js';
import { disablesItem, itemPicked } from '../../core/points.js';
import type { Item } from '../../core/props.js';

/** Runs `command` or an item's own command after a pick. */
export const commands = feature({
  name: 'commands',
  setup(box) {
    const { props, problems, picker } = box;
    const runner = new Commands(box.dom);
    const ownCommand = (item: Item): CommandRef<Item> | null | undefined =>
      props.itemCommand ? problems.guard(reader(props.itemCommand), undefined)(item) : undefined;

    box.provide(disablesItem, (item) => {
      const command = ownCommand(item);
      return !!command && !runner.canRun(command, item);
    });
    box.provide(itemPicked, (item) => {
      const command = ownCommand(item) ?? props.command;
      if (!command) return;
      void runner.run(command, item).then((error) => error && picker.showFailure(error.message));
    });
    return runner;
  },
});
