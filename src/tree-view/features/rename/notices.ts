import type { TreeContext } from '../../core/context.js';
import type { Draft } from './drafts.js';

/** The messages above the tree about names that have no text box and were not written. */
export class Notices {
  private notEntered = '';
  private refusals?: string;

  constructor(private readonly context: TreeContext) {}

  showNotEntered({ text }: Draft): void {
    this.notEntered = this.context.words.say('notEntered', { text });
    this.context.problems.keep(this.notEntered);
  }

  hideNotEntered(): void {
    this.context.problems.withdraw(this.notEntered);
  }

  /** Several names may be refused in a row, and each must stay readable. */
  showRefusal(message: string): void {
    const { problems } = this.context;
    const earlier = problems.message === this.refusals ? this.refusals : undefined;
    this.refusals = earlier ? `${earlier} ${message}` : message;
    problems.keep(this.refusals);
  }
}
