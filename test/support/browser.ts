// Input and settings beyond keys and clicks. Settings are put back after each test.
import { executeServerCommand as send } from '@web/test-runner-commands';
import { allByRole, eventually, focused } from './dom.js';
import { hover, pointIn } from './input.js';

export const engine = /Firefox/.test(navigator.userAgent)
  ? 'firefox'
  : /Chrome/.test(navigator.userAgent)
    ? 'chromium'
    : 'webkit';

/** What this engine's driver can do. */
export const can = {
  touch: engine !== 'webkit',
  resize: engine !== 'webkit',
  setTimeZone: engine !== 'webkit',
  emulateMedia: engine === 'chromium',
  collectGarbage: engine === 'chromium',
  chooseFiles: engine === 'chromium',
  dropFiles: engine === 'chromium',
};

/** `itIf(can.touch)('drags a row', …)` is reported as skipped where the driver cannot do it. */
export const itIf = (capable) => (capable ? it : it.skip);

const restorers = new Map();

afterEach(async () => {
  for (const [command, payload] of restorers) await send(command, payload);
  restorers.clear();
});

export const doubleClick = (target, where?) => send('double-click', pointIn(target, where));

/** Turns the wheel over the target. The scroll follows later, so assert with `eventually`. */
export async function wheel(target, { deltaX = 0, deltaY = 0 }) {
  await hover(target);
  await send('wheel', { deltaX, deltaY });
}

export function touchStart(target, where?) {
  restorers.set('touch-end', {});
  return send('touch-start', pointIn(target, where));
}

export const touchMove = (target, where?) => send('touch-move', pointIn(target, where));

export function touchEnd() {
  restorers.delete('touch-end');
  return send('touch-end', {});
}

export async function tap(target, where?) {
  await touchStart(target, where);
  await touchEnd();
}

/** Resizes the viewport from its usual 800 × 600. */
export async function resize(width, height) {
  restorers.set('resize', { width: 800, height: 600 });
  await send('resize', { width, height });
  await eventually(() => {
    if (innerWidth !== width || innerHeight !== height) throw new Error('Not resized');
  });
}

/** `setTimeZone('Pacific/Kiritimati')`. */
export function setTimeZone(zone) {
  restorers.set('time-zone', {});
  return send('time-zone', { zone });
}

/** `emulateMedia({ 'forced-colors': 'active', 'prefers-reduced-motion': 'reduce' })`. */
export function emulateMedia(features) {
  restorers.set('media', []);
  return send(
    'media',
    Object.entries(features).map(([name, value]) => ({ name, value })),
  );
}

/**
 * The name and description of each element with a role, from Chromium's accessibility tree of the
 * page. Other drivers do not give the tree, so there the attributes inside `root` stand in.
 */
export async function accessibleAs(root, role) {
  if (engine === 'chromium') {
    return (await send('accessibility-tree', {})).filter((node) => node.role === role);
  }
  return allByRole(root, role).map((element) => {
    const ids = element.getAttribute('aria-describedby')?.split(' ') ?? [];
    const texts = ids.map((id) => element.getRootNode().getElementById(id)?.textContent);
    return {
      name: element.ariaLabel,
      description: texts.join(' ') || (element.ariaDescription ?? ''),
    };
  });
}

export const collectGarbage = () => send('collect-garbage', {});

/**
 * Answers the file dialog that `open` brings up, with real files made from `[{ name, content }]`.
 * A name may hold folders. `null` cancels the dialog.
 */
export async function chooseFiles(open, files) {
  await send('expect-file-dialog', {});
  await open();
  await send('answer-file-dialog', { files });
}

/** Drags real files, given as to `chooseFiles`, over the targets in `via` and drops them. */
export async function dropFiles(target, files, { via = [] } = {}) {
  const points = [...via, target].map((stop) => pointIn(stop));
  await send('drag-files', { type: 'dragEnter', point: points[0], files });
  for (const point of points) await send('drag-files', { type: 'dragOver', point });
  await send('drag-files', { type: 'drop', point: points.at(-1) });
}

const fire = (event) => focused().dispatchEvent(event);
const BUBBLING = { bubbles: true, composed: true };

/** Only Chromium's driver has an input method. Elsewhere a script fires the same events. */
const scriptedIme = {
  draft: null,
  key(key) {
    const isComposing = this.draft !== null;
    const init = { ...BUBBLING, key, keyCode: 229, isComposing, cancelable: true };
    fire(new KeyboardEvent('keydown', init));
  },
  compose(text) {
    if (this.draft === null) fire(new CompositionEvent('compositionstart', BUBBLING));
    fire(new CompositionEvent('compositionupdate', { ...BUBBLING, data: text }));
    const field = focused();
    const start = field.selectionStart - (this.draft?.length ?? 0);
    field.setRangeText?.(text, start, field.selectionEnd, 'end');
    this.draft = text;
    const inputType = 'insertCompositionText';
    fire(new InputEvent('input', { ...BUBBLING, data: text, inputType, isComposing: true }));
  },
  commit(text) {
    this.compose(text);
    this.draft = null;
    fire(new CompositionEvent('compositionend', { ...BUBBLING, data: text }));
  },
};

const realIme = {
  key: (key) => send('ime-key', { key }),
  compose: (text) => send('ime-compose', { text }),
  commit: (text) => send('ime-commit', { text }),
};

const ime = engine === 'chromium' ? realIme : scriptedIme;

/** Starts or continues an input method's composition, showing the unconfirmed text. */
export async function compose(text) {
  await ime.key('Process');
  await ime.compose(text);
}

/** Confirms the composition as the text, with the Enter key. */
export async function confirmComposition(text) {
  await ime.key('Enter');
  await ime.commit(text);
}
