import { expect, fixture } from '@open-wc/testing';
import { css } from 'lit';
import { allByRole, byRole, eventually, record, textOf } from '../../support/dom.js';
import { featureBox, label, slowOffer } from '../../support/feature-box.js';
import { click, hover, resetMouse } from '../../support/input.js';

const labelling = (name, precedence?, more = {}) => ({
  name,
  setup: (context) => (context.provide(label, name, precedence), name.toUpperCase()),
  ...more,
});
const offersOf = (features, conditions = {}) =>
  Object.fromEntries(
    features.map((feature) => [feature.name, { load: async () => ({ feature }), ...conditions }]),
  );
const shown = (box) => textOf(byRole(box, 'note'));
const colourOf = (box) => getComputedStyle(box.shadowRoot.querySelector('[role=note]')).color;
const colouring = (name, red, requires = []) =>
  labelling(name, undefined, {
    requires,
    styles: [
      css`
        p {
          color: rgb(${red}, 0, 0);
        }
      `,
    ],
  });

async function loadInTurn(features) {
  const { box } = await featureBox({ offers: offersOf(features) });
  for (const { name } of features) {
    await box.features.load(name);
    await box.updateComplete;
  }
  return box;
}

afterEach(() => resetMouse());

describe('features', () => {
  it('contribute by precedence, then by name, in whatever order they load', async () => {
    const features = [
      labelling('b'),
      labelling('z', 'high'),
      labelling('c'),
      labelling('a', 'low'),
    ];
    expect(shown(await loadInTurn(features))).to.equal('z b c a');
    expect(shown(await loadInTurn(features.toReversed()))).to.equal('z b c a');
  });

  it('get the APIs of what they require, which is set up once', async () => {
    const base = labelling('base');
    const needing = (name) => ({
      name,
      requires: [base],
      setup: (context, apis) => context.provide(label, `${name}:${apis.base}`),
    });
    expect(shown(await loadInTurn([needing('one'), needing('two'), base]))).to.equal(
      'base one:BASE two:BASE',
    );
  });

  it('are styled after what they require, in whatever order they load', async () => {
    const base = colouring('z', 1);
    const features = [colouring('b', 2, [base]), colouring('a', 3, [base]), colouring('y', 4)];
    expect(colourOf(await loadInTurn(features))).to.equal('rgb(2, 0, 0)');
    expect(colourOf(await loadInTurn(features.toReversed()))).to.equal('rgb(2, 0, 0)');
  });

  it('keep their styles in another document, and back', async () => {
    const offers = offersOf([colouring('late', 2)]);
    const { box, page } = await featureBox({ include: [colouring('early', 1)], offers });
    await box.updateComplete;
    const frame = await fixture('<iframe></iframe>');
    frame.contentDocument.adoptNode(box);
    page.append(box);
    expect(colourOf(box)).to.equal('rgb(1, 0, 0)');
    frame.contentDocument.body.append(box);
    expect(colourOf(box)).to.equal('rgb(1, 0, 0)');
    await box.features.load('late');
    await box.updateComplete;
    expect(colourOf(box)).to.equal('rgb(2, 0, 0)');
    page.append(box);
    expect(colourOf(box)).to.equal('rgb(2, 0, 0)');
  });
});

describe('a feature on demand', () => {
  const when = ({ dom }) => dom.wanted;

  it('is fetched when a property calls for it, and updateComplete waits', async () => {
    const far = slowOffer(labelling('far'), { when });
    const { box } = await featureBox({ offers: { far } });
    await box.updateComplete;
    expect(far.fetches).to.equal(0);
    box.wanted = true;
    const drawn = box.updateComplete.then(() => shown(box));
    await eventually(() => expect(far.fetches).to.equal(1));
    far.arrive();
    expect(await drawn).to.equal('far');
  });

  it('holds back the first draw', async () => {
    const far = slowOffer(labelling('far'), { when });
    const { box } = await featureBox({ offers: { far } }, { wanted: true });
    await hover([1, 1]);
    expect(textOf(box)).to.equal('');
    far.arrive();
    await eventually(() => expect(shown(box)).to.equal('far'));
  });

  it('is fetched when the pointer enters', async () => {
    const { box } = await featureBox({
      offers: offersOf([labelling('far')], { onInterest: true }),
    });
    await box.updateComplete;
    await hover(box);
    await eventually(() => expect(shown(box)).to.equal('far'));
  });

  it('is named by a method that cannot wait', async () => {
    const { box } = await featureBox({ offers: offersOf([labelling('far')]) });
    expect(() => box.features.need('far', 'go')).to.throw(/go\(\).*load\('far'\)/);
    await box.features.load('far');
    expect(box.features.need('far', 'go')).to.equal('FAR');
  });

  it('is listed when load() gets an unknown name', async () => {
    const { box } = await featureBox({ offers: offersOf([labelling('far')]) });
    const error = await box.features.load('fra').catch((thrown) => thrown);
    expect(error.message).to.contain('"fra" is not one of far');
  });

  async function failedBox(file) {
    const folder = `/flaky/${crypto.randomUUID()}`;
    const url = `${folder}/${file}.js`;
    const offers = { far: { load: () => import(url), when } };
    const { box } = await featureBox({ offers }, { wanted: true });
    const errors = record(box, 'x-error');
    const retry = async () => {
      await click(await eventually(() => byRole(box, 'button', 'Retry')));
      await box.updateComplete;
    };
    await box.updateComplete;
    expect(textOf(byRole(box, 'alert'))).to.contain('.js');
    expect(shown(box)).to.equal('Bare');
    expect(errors).to.have.length(1);
    return { box, errors, retry, recover: () => fetch(`${folder}/recover`) };
  }

  it('shows each failed fetch, until Retry gets it', async () => {
    const { box, errors, retry, recover } = await failedBox('feature');
    await retry();
    expect(errors).to.have.length(2);
    await recover();
    await retry();
    expect(box.features.get('far')).to.equal('arrived');
    expect(allByRole(box, 'alert')).to.eql([]);
  });

  it('arrives or keeps its error when a file that it imports has failed', async () => {
    const { box, retry, recover } = await failedBox('importer');
    await recover();
    await retry();
    // Only some browsers fetch that file again.
    expect(allByRole(box, 'alert')).to.have.length(box.features.get('far') ? 0 : 1);
  });
});
