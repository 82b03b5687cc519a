// Random keys, clicks and data changes, on hostile text, under a strict Content Security Policy.
import { expect, nextFrame } from '@open-wc/testing';
import { findAncestor, findDescendants } from '../../src/index.js';
import { eventually, focused } from '../support/dom.js';
import { click, press, resetMouse } from '../support/input.js';
import { HOSTILE, mountScene, sampleRow, sceneNames } from '../support/scenes.js';

const STEPS = 70;
const SEED = 2026;
const KEYS =
  `ArrowDown ArrowDown ArrowDown ArrowUp ArrowLeft ArrowRight Home End PageDown Enter Enter
  Escape F2 Delete Backspace a 7 Shift+ArrowDown Shift+ArrowRight Shift+F10 Alt+ArrowUp Control+a
  Control+z Control+y Control+End`.split(/\s+/);
const REFERENCES = [
  'activedescendant',
  'controls',
  'labelledby',
  'describedby',
  'errormessage',
  'owns',
];
const CLICKED_ROLES = /^(option|treeitem|gridcell|columnheader|combobox|menuitem)$/;

function brokenReferences(control) {
  return findDescendants(control).flatMap((element) =>
    REFERENCES.flatMap((name) => element.getAttribute(`aria-${name}`)?.split(' ') ?? []).filter(
      (id) => id && !element.getRootNode().getElementById(id),
    ),
  );
}

/** What a pointer can reach. A native list box would take the keys away from the page. */
function clickTargets(control) {
  return findDescendants(control, (element) => {
    if (element.localName !== 'button' && !CLICKED_ROLES.test(element.role)) return false;
    const { x, y, width, height } = element.getBoundingClientRect();
    const hit = element.getRootNode().elementFromPoint(x + width / 2, y + height / 2);
    return !element.disabled && element.contains(hit);
  });
}

function dataChanges({ control, view }, pick) {
  if (control.show) {
    return [
      () => control.show({ message: HOSTILE + pick([1, 2, 3, 4]) }),
      () => control.closeAll(),
    ];
  }
  if (!view) return [() => (control.clear ? control.clear() : (control.indeterminate = true))];
  let nextId = 101;
  const free = () => pick(view.items.filter(({ locked, id }) => !locked && id >= 30)) ?? {};
  const leaf = (change) => () => {
    const { id } = free();
    if (id && !view.items.some(({ parent }) => parent === id)) change(id);
  };
  return [
    () => view.add(sampleRow((nextId += 5)), pick([0, 9, 99])),
    leaf((id) => view.remove(id)),
    leaf((id) => view.update(id, { size: pick([null, 3, 900]) })),
    () => (control.sort = pick([[], [], [{ by: 'size' }]])),
    () => (control.filter = pick(['', '', 'a1', 'no such text'])),
    () => control.refresh(),
  ];
}

describe('a monkey at every control', () => {
  const faults = [];

  before(async () => {
    document.addEventListener('securitypolicyviolation', (event) =>
      faults.push(`${event.violatedDirective} in ${event.sourceFile}`),
    );
    const content = "default-src 'self'; require-trusted-types-for 'script'";
    document.head.append(
      Object.assign(document.createElement('meta'), {
        httpEquiv: 'Content-Security-Policy',
        content,
      }),
    );
    // The policy must be seen to bite, or its silence would mean nothing.
    document.body.setAttribute('style', 'color: red');
    await eventually(() => expect(faults.join()).to.contain('style-src'));
    faults.length = 0;
    window.addEventListener('unhandledrejection', ({ reason }) => faults.push(reason.stack));
    window.addEventListener('x-error', ({ detail }) => faults.push(detail.error.stack));
  });

  for (const name of sceneNames) {
    it(`leaves the ${name} whole`, async function () {
      this.timeout(120_000);
      let seed = SEED;
      const pick = (list) => list[(seed = (seed * 48271) % 2147483647) % list.length];
      const scene = await mountScene(name);
      const { control, view, rows } = scene;
      const changes = dataChanges(scene, pick);
      const done = [];
      const key = () => {
        done.push(pick([...KEYS, ' ']));
        return press(done.at(-1));
      };
      const point = () => {
        const target = pick(clickTargets(control));
        done.push(`click ${target?.role} ${target?.className}`);
        return target && click(target);
      };
      const change = () => {
        const action = pick(changes);
        done.push(String(action));
        action();
      };
      try {
        for (let step = 0; step < STEPS; step++) {
          if (!findAncestor(focused(), (element) => element === control)) control.focus();
          await pick([key, key, key, key, point, point, change])();
          await nextFrame();
          await control.updateComplete;
          const trail = `step ${step}, after ${done.slice(-5).join(' | ')}`;
          await eventually(() => {
            expect(focused() === document.body, `focus is lost at ${trail}`).to.equal(false);
            expect(brokenReferences(control), trail).to.eql([]);
          });
          expect(faults.splice(0), trail).to.eql([]);
          expect(findDescendants(control, 'img').length, trail).to.equal(0);
          if (!control.rowReadOnly) continue;
          const changed = rows.filter((row) => row.locked && view.get(row.id) !== row);
          expect(changed, trail).to.eql([]);
        }
      } finally {
        scene.remove();
        await resetMouse();
      }
    });
  }
});
