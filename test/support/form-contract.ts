// What every value control does as native form controls do.
import { expect, fixture } from '@open-wc/testing';
import { eventually, focused, record, textOf } from './dom.js';
import { click, press } from './input.js';

/**
 * `markup(attributes)` gives the control without a value. `preset` are the attributes of a default
 * that submits `presetValue`. `choose(control)` is a user's action and `assign(control)` a
 * script's; both make the empty control submit `chosenValue`. `alter` is a user's action that
 * changes the default.
 */
export function formContract(tag, subject) {
  const { markup, preset, presetValue, choose, assign, chosenValue, alter = choose } = subject;

  async function mount(attributes = '', around = (control) => control) {
    const form = await fixture(
      `<form><input aria-label="Before" />${around(markup(`name="field" ${attributes}`))}<button>Send</button></form>`,
    );
    const control = form.querySelector(tag);
    await control.updateComplete;
    const submits = record(form, 'submit');
    form.addEventListener('submit', (event) => event.preventDefault());
    const data = (name = 'field') =>
      new FormData(form).getAll(name).map((value) => value.name ?? value);
    return { form, control, submits, data, send: () => click(form.lastElementChild) };
  }

  describe(`${tag} in a form`, () => {
    it('submits its default, under a name that can change', async () => {
      const { form, control, data } = await mount(preset);
      expect(data()).to.eql([presetValue]);
      expect([control.form === form, form.elements.field === control]).to.eql([true, true]);
      control.name = 'other';
      expect([data(), data('other')]).to.eql([[], [presetValue]]);
    });

    it("fires input then change, once, for a user's action, with the form up to date", async () => {
      const { form, control, data } = await mount();
      const seen = [];
      for (const type of ['input', 'change']) {
        form.addEventListener(type, (event) =>
          seen.push([type, event.composedPath()[0].localName, ...data()]),
        );
      }
      await choose(control);
      form.firstElementChild.focus();
      await control.updateComplete;
      expect(seen).to.eql([
        ['input', tag, chosenValue],
        ['change', tag, chosenValue],
      ]);
    });

    it("takes a script's value at once, and fires nothing", async () => {
      const { form, control, data } = await mount('required');
      const events = record(form, 'input', 'change');
      assign(control);
      expect([data(), form.checkValidity()]).to.eql([[chosenValue], true]);
      await control.updateComplete;
      expect(events).to.have.length(0);
    });

    it('resets to its default, not to empty, and fires nothing', async () => {
      const { form, control, data } = await mount(preset);
      await alter(control);
      expect(data()).not.to.eql([presetValue]);
      const events = record(form, 'input', 'change');
      form.reset();
      expect([data(), events.length]).to.eql([[presetValue], 0]);
    });

    it('restores the state that it gave the browser', async () => {
      const { setFormValue } = ElementInternals.prototype;
      let state;
      ElementInternals.prototype.setFormValue = function (...values) {
        state = values.at(-1);
        setFormValue.apply(this, values);
      };
      try {
        await choose((await mount()).control);
      } finally {
        ElementInternals.prototype.setFormValue = setFormValue;
      }
      const { control, data } = await mount();
      control.formStateRestoreCallback(state, 'restore');
      await eventually(() => expect(data()).to.eql([chosenValue]));
    });

    it('blocks submit and takes focus while required and empty', async () => {
      const { control, submits, send } = await mount('required');
      expect([control.validity.valueMissing, control.matches(':invalid')]).to.eql([true, true]);
      expect(control.validationMessage).not.to.equal('');
      expect(control.matches(':state(user-invalid)')).to.be.false;
      await send();
      expect([submits.length, document.activeElement.localName]).to.eql([0, tag]);
      expect(control.matches(':state(user-invalid)')).to.be.true;
      await choose(control);
      control.form.requestSubmit();
      expect([submits.length, control.matches(':state(user-invalid)')]).to.eql([1, false]);
    });

    it('shows nothing when a script only checks, even while it has focus', async () => {
      const { form, control } = await mount('required');
      const invalid = record(control, 'invalid');
      control.focus();
      expect([form.checkValidity(), control.checkValidity(), invalid.length]).to.eql([
        false,
        false,
        2,
      ]);
      await control.updateComplete;
      expect(control.matches(':state(user-invalid)')).to.be.false;
      expect(textOf(control)).not.to.contain(control.validationMessage);
    });

    for (const [how, report] of Object.entries({
      'its reportValidity()': ({ control }) => control.reportValidity(),
      "the form's reportValidity()": ({ form }) => form.reportValidity(),
      'requestSubmit()': ({ form }) => form.requestSubmit(),
      'a submit with novalidate': ({ form, send }) => {
        form.noValidate = true;
        return send();
      },
    })) {
      it(`shows its problem after ${how}, also when it is not the first`, async () => {
        const mounted = await mount('required');
        Object.assign(mounted.form.firstElementChild, { required: true }).focus();
        await report(mounted);
        await eventually(() => expect(mounted.control.matches(':state(user-invalid)')).to.be.true);
      });
    }

    it('takes and drops a custom validity', async () => {
      const { form, control } = await mount(preset);
      control.setCustomValidity('Taken');
      expect([
        form.checkValidity(),
        control.validity.customError,
        control.validationMessage,
      ]).to.eql([false, true, 'Taken']);
      control.setCustomValidity('');
      expect([control.checkValidity(), control.validationMessage]).to.eql([true, '']);
    });

    for (const [by, own] of [
      ['its attribute', 'disabled'],
      ['a fieldset', ''],
    ]) {
      it(`takes no input and submits nothing when disabled by ${by}`, async () => {
        const { form, control, data } = await mount(
          `${preset} ${own}`,
          (inner) => `<fieldset ${own ? '' : 'disabled'}>${inner}</fieldset>`,
        );
        const events = record(form, 'input', 'change');
        await click(control);
        form.firstElementChild.focus();
        await press('Tab');
        expect([focused().textContent, data(), events.length]).to.eql(['Send', [], 0]);
        expect([control.disabled, control.willValidate]).to.eql([!!own, false]);

        control.parentNode.disabled = true;
        control.parentNode.disabled = false;
        expect([control.disabled, data()]).to.eql(own ? [true, []] : [false, [presetValue]]);
        control.disabled = false;
        await control.updateComplete;
        await press('Shift+Tab');
        expect(document.activeElement.localName).to.equal(tag);
      });
    }

    it('takes its name and focus from a <label>', async () => {
      const { form, control } = await mount(
        'id="it"',
        (inner) => `<label for="it">Outer name</label>${inner}`,
      );
      await click(form.querySelector('label'));
      expect([control.labels.length, document.activeElement.localName]).to.eql([1, tag]);
      expect(focused().ariaLabel).to.contain('Outer name');
    });

    it('takes the id of a form as a property, as React gives it', async () => {
      const far = await fixture('<form id="far"></form>');
      const { form, control } = await mount();
      control.form = 'far';
      expect(control.form === far).to.be.true;
      control.form = undefined;
      expect(control.form === form).to.be.true;
    });

    it('joins a form by its form attribute', async () => {
      const form = await fixture('<form id="far"></form>');
      await mount(`${preset} form="far"`);
      expect(new FormData(form).getAll('field')).to.eql([presetValue]);
    });
  });
}
