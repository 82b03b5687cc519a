import { emitError } from '../element/events.js';
import type { SelectorHost } from './host.js';
import { FolderTooLarge, MAX_FOLDER_FILES } from './folders.js';
import { checkSettings } from './rules.js';

type FailureWords = 'fileOpenFailed' | 'fileSaveFailed';

/** Runs the selector's slow work in the order it was asked for, and keeps what went wrong. */
export class Activity {
  failure?: { words: FailureWords; reason: string; retry?: () => unknown };
  private running = 0;
  private last?: Promise<unknown>;

  constructor(private readonly host: SelectorHost) {}

  get isBusy(): boolean {
    return this.running > 0;
  }

  /** Resolves to the work's result, or to false when it failed. */
  run(words: FailureWords, work: () => Promise<boolean>, retry?: () => unknown): Promise<boolean> {
    const { host } = this;
    const earlier = this.running++ ? this.last : undefined;
    const attempt = async (): Promise<boolean> => {
      // With nothing to wait for it starts at once, while the user's click still permits a dialog.
      if (earlier) await earlier;
      this.failure = undefined;
      host.requestUpdate();
      try {
        checkSettings(host);
        return await work();
      } catch (thrown) {
        if (thrown instanceof FolderTooLarge) {
          thrown.message = host.words.say('fileFolderTooLarge', { count: MAX_FOLDER_FILES });
        }
        const reason = emitError(host, thrown).message;
        this.failure = { words, reason, retry };
        host.live.announce(host.words.say(words, { reason }));
        return false;
      } finally {
        this.running--;
        host.requestUpdate();
      }
    };
    return (this.last = attempt());
  }
}
