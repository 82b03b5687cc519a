// Real keyboard and mouse input, sent through the browser's driver.
import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';

export { resetMouse };

/** Runs the action with keys such as `['Shift']` held down. */
export async function holding(keys, action) {
  for (const key of keys) await sendKeys({ down: key });
  try {
    await action();
  } finally {
    for (const key of [...keys].reverse()) await sendKeys({ up: key });
  }
}

/** Presses keys or chords in turn: `press('ArrowDown', 'Control+a', ' ')`. */
export async function press(...chords) {
  for (const chord of chords) {
    const keys = chord.split(/\+(?!$)/);
    const key = keys.pop();
    await holding(keys, () => sendKeys({ press: key }));
  }
}

export const type = (text) => sendKeys({ type: text });

/** A point in an element, as fractions of its box. A point `[x, y]` passes through. */
export function pointIn(target, { x = 0.5, y = 0.5 } = {}) {
  if (Array.isArray(target)) return target.map(Math.round);
  const box = target.getBoundingClientRect();
  return [Math.round(box.left + box.width * x), Math.round(box.top + box.height * y)];
}

export const hover = (target, where) =>
  sendMouse({ type: 'move', position: pointIn(target, where) });

export function click(target, { button = 'left', keys = [], ...where } = {}) {
  return holding(keys, () =>
    sendMouse({ type: 'click', position: pointIn(target, where), button }),
  );
}

export async function mouseDown(target, where) {
  await hover(target, where);
  await sendMouse({ type: 'down' });
}

export const mouseUp = () => sendMouse({ type: 'up' });
