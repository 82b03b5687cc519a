import type { CommandRef } from '../command/registry.js';
import type { Content } from '../element/content.js';
import { misuse } from '../element/events.js';

export type NotifyKind = 'info' | 'success' | 'warning' | 'error';

/** `api` is a script's call; `removed` means that the tag left the page. */
export type CloseReason = 'timeout' | 'button' | 'escape' | 'swipe' | 'action' | 'api' | 'removed';

export interface NotifyOptions {
  heading?: string;
  message?: string;
  /** Sets the icon and colour; by default `info`. */
  kind?: NotifyKind;
  /** Milliseconds until it closes; 0 stays. By default the tag's `duration`. */
  duration?: number;
  /** Commands, or their names, shown as buttons. One that succeeds closes the notification. */
  actions?: readonly CommandRef[];
  /** What the actions get. */
  parameter?: unknown;
  /** From 0 to 1, or `indeterminate`; `null` removes the bar. Below 1 the timer waits. */
  progress?: number | 'indeterminate' | null;
  /** Any element or Lit template, shown below the message. */
  content?: Content;
  /** Showing an id that is still there updates that notification. */
  id?: string;
}

export interface NotifyHandle {
  /** Changes the given options and restarts the timer. Does nothing once closed. */
  update(options: NotifyOptions): void;
  close(): void;
  /** Resolves to the reason, after the closing animation. */
  readonly closed: Promise<CloseReason>;
}

/** One notification, from the queue to the history. */
export class Notice {
  repeats = 1;
  time = Date.now();
  isRead = false;
  finish!: (reason: CloseReason) => void;
  readonly closed = new Promise<CloseReason>((resolve) => (this.finish = resolve));

  /** `isOwn` marks the one that shows the tag's own children. */
  constructor(
    public options: NotifyOptions,
    readonly isOwn = false,
  ) {}
}

export const KIND_WORDS = {
  info: 'notifyInfo',
  success: 'notifySuccess',
  warning: 'notifyWarning',
  error: 'notifyError',
} as const;

/** A checked copy of the options. Text stands for `{ message }`. */
export function readOptions(host: Element, given: NotifyOptions | string): NotifyOptions {
  const options = typeof given === 'string' ? { message: given } : { ...given };
  const { kind, duration, actions } = options;
  if (typeof given !== 'string' && (Object(given) !== given || given instanceof Error)) {
    throw misuse(host, 'show()', 'pass text, or options such as { message }.');
  }
  if (kind && !Object.hasOwn(KIND_WORDS, kind)) {
    throw misuse(host, 'kind', 'use "info", "success", "warning" or "error".');
  }
  if (!((duration ?? 0) >= 0)) throw misuse(host, 'duration', 'give milliseconds, or 0 to stay.');
  if (actions && !Array.isArray(actions)) throw misuse(host, 'actions', 'pass a list of commands.');
  return options;
}

/** What a later `show()` finds a notification by. */
export function keyOf({ id, kind = 'info', heading = '', message = '' }: NotifyOptions): string {
  return id == null ? [kind, heading, message].join('\0') : `#${id}`;
}

/** Whether nothing is lost by showing one in place of the other. Two "Undo"s of two rows differ. */
export function isRepeat(first: NotifyOptions, second: NotifyOptions): boolean {
  const facts = (options: NotifyOptions): unknown[] => [
    keyOf({ ...options, id: undefined }),
    options.content,
    options.progress,
    options.parameter,
    ...(options.actions ?? []),
  ];
  const [ours, theirs] = [facts(first), facts(second)];
  return ours.length === theirs.length && ours.every((fact, index) => fact === theirs[index]);
}
