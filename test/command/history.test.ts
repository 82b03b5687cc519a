import { expect } from '@open-wc/testing';
import { historyKey, UndoHistory } from '../../src/command/history.js';

function typist(limit?) {
  const history = new UndoHistory(limit);
  const letters = [];
  const add = (letter) => {
    const step = { undo: () => void letters.pop(), redo: () => void add(letter) };
    letters.push(letter);
    history.record(step);
    return step;
  };
  return { history, add, text: () => letters.join('') };
}

describe('undo history', () => {
  it('undoes and redoes in order, and records nothing while it does', () => {
    const { history, add, text } = typist();
    [...'abc'].forEach(add);
    history.undo();
    history.undo();
    expect(text()).to.equal('a');
    history.redo();
    history.redo();
    expect(text()).to.equal('abc');
    expect(history.redo()).to.equal(false);
  });

  it('drops what could be redone after a new step', () => {
    const { history, add } = typist();
    add('a');
    history.undo();
    expect(history.canRedo).to.equal(true);
    add('b');
    expect(history.canRedo).to.equal(false);
  });

  it('forgets the oldest step past its limit', () => {
    const { history, add, text } = typist(2);
    [...'abc'].forEach(add);
    while (history.canUndo) history.undo();
    expect(text()).to.equal('a');
  });

  it('keeps a step that refuses or throws', () => {
    const history = new UndoHistory();
    const answers = [() => false, () => JSON.parse('{'), () => true];
    history.record({ undo: () => answers.shift()(), redo() {} });
    expect(history.undo()).to.equal(false);
    expect(() => history.undo()).to.throw(SyntaxError);
    expect(history.undo()).to.equal(true);
    expect(history.canUndo).to.equal(false);
  });

  it('forgets one step, and survives being cleared during an undo', () => {
    const { history, add } = typist();
    history.forget(add('a'));
    expect(history.canUndo).to.equal(false);
    history.record({ undo: () => history.clear(), redo() {} });
    history.undo();
    expect(history.canRedo).to.equal(false);
  });

  it('tells a listener of the change what can be done next', () => {
    const history = new UndoHistory();
    const seen = [];
    const look = () => void seen.push([history.canUndo, history.canRedo]);
    history.record({ undo: look, redo: look });
    history.undo();
    history.redo();
    expect(seen).to.eql([
      [false, true],
      [true, false],
    ]);
  });

  it('knows its keys on German and Russian keyboards', () => {
    const way = (init) => historyKey(new KeyboardEvent('keydown', { ctrlKey: true, ...init }));
    expect(way({ key: 'z', code: 'KeyY' })).to.equal('undo');
    expect(way({ key: 'я', code: 'KeyZ' })).to.equal('undo');
    expect(way({ key: 'Z', code: 'KeyZ', shiftKey: true })).to.equal('redo');
    expect(way({ key: 'ż', code: 'KeyZ', altKey: true })).to.equal(undefined);
  });
});
