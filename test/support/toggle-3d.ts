import { fixture } from '@open-wc/testing';
import '../../src/toggle-3d/index.js';
import { allByPart } from './dom.js';

/** Mounts the markup in a form. */
export async function mountToggles(markup) {
  const form = await fixture(`<form>${markup}</form>`);
  const toggles = [...form.querySelectorAll('x-toggle-3d')];
  await Promise.all(toggles.map((toggle) => toggle.updateComplete));
  return { form, toggles, toggle: toggles[0] };
}

export const faceOf = (toggle) => allByPart(toggle, 'button')[0];
export const labelOf = (toggle) => allByPart(toggle, 'label')[0];

/** The state that a screen reader is told. */
export const stateOf = (toggle) => faceOf(toggle).ariaPressed ?? faceOf(toggle).ariaChecked;
