import type { Reloadable } from '../../rows/reloadable.js';
import { Reloader as Base } from '../../rows/reloader.js';
import { isUserActing } from '../events.js';
import type { ListElement } from './list-element.js';

/** The reloader for a control that has no context. */
export class Reloader<F extends (...parameters: never[]) => unknown> extends Base<F> {
  constructor(
    host: Pick<ListElement<never>, 'params' | 'problems' | 'requestUpdate'> & Element,
    read: () => F | null | undefined,
    rows: () => Reloadable,
  ) {
    super(
      {
        props: host,
        get problems() {
          return host.problems;
        },
        get isConnected() {
          return host.isConnected;
        },
        get isUserActing() {
          return isUserActing(host);
        },
        requestUpdate: () => host.requestUpdate(),
      },
      read,
      rows,
    );
  }
}
