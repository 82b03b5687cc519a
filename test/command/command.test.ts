import { expect } from '@open-wc/testing';
import { Command, getCommand, Messenger, registerCommand } from '../../src/command/index.js';
import { deferred } from '../support/dom.js';

describe('Command', () => {
  it('executes at once, and only what it can', async () => {
    const seen = [];
    const command = new Command({ canExecute: (n) => n > 0, execute: (n) => seen.push(n) });
    const result = command.execute(5);
    command.execute(-1);
    expect(seen).to.eql([5]);
    expect(await result).to.equal(1);
  });

  it('is running, and refuses a second start, until its promise settles', async () => {
    const work = deferred();
    let starts = 0;
    const command = new Command({ execute: () => (starts++, work.promise) });
    const states = [];
    command.subscribe(() => states.push(command.running));
    const run = command.execute();
    command.execute();
    work.reject(new Error('No disk'));
    expect((await run.catch((error) => error)).message).to.equal('No disk');
    expect([starts, states, command.canExecute()]).to.eql([1, [true, false], true]);
  });

  it('runs several at once when concurrent', async () => {
    const works = [deferred(), deferred()];
    const command = new Command({ concurrent: true, execute: (index) => works[index].promise });
    const runs = [command.execute(0), command.execute(1)];
    works[0].resolve();
    await runs[0];
    expect(command.running).to.be.true;
    works[1].resolve();
    await runs[1];
    expect(command.running).to.be.false;
  });

  it('tells subscribers of invalidate() until they leave', () => {
    const command = new Command({ execute() {} });
    let calls = 0;
    const end = command.subscribe(() => calls++);
    command.invalidate();
    end();
    command.invalidate();
    expect(calls).to.equal(1);
  });

  it('refuses a missing action, a malformed shortcut and a malformed registration', () => {
    const command = new Command({ execute() {} });
    expect(() => new Command({})).to.throw('execute');
    for (const shortcut of ['Crtl+S', 'Ctrl+', 'Ctrl S']) {
      expect(() => new Command({ execute() {}, shortcut })).to.throw('is no shortcut');
    }
    expect(() => registerCommand('two words', command)).to.throw('one word');
    expect(() => registerCommand('save', () => {})).to.throw('new Command');
  });

  it('shares names with a second copy of the library', async () => {
    const copy = await import('../../src/command/registry.js?copy');
    const command = new Command({ execute() {} });
    const remove = copy.registerCommand('shared', command);
    expect(copy.getCommand).not.to.equal(getCommand);
    expect(getCommand('shared')).to.equal(command);
    remove();
    expect(getCommand('shared')).to.be.undefined;
  });
});

describe('Messenger', () => {
  it('delivers by name until the subscription ends or its signal aborts', () => {
    const messenger = new Messenger();
    const controller = new AbortController();
    const seen = [];
    const listener = (id) => seen.push(id);
    const end = messenger.on('saved', listener);
    messenger.on('saved', listener, { signal: controller.signal });
    messenger.on('saved', listener, { signal: AbortSignal.abort() });
    messenger.send('saved', 1);
    messenger.send('other', 9);
    end();
    messenger.send('saved', 2);
    controller.abort();
    messenger.send('saved', 3);
    expect(seen).to.eql([1, 1, 2]);
  });

  it('reaches every listener although one throws', () => {
    const messenger = new Messenger();
    const seen = [];
    messenger.on('saved', () => JSON.parse('{'));
    messenger.on('saved', (id) => seen.push(id));
    expect(() => messenger.send('saved', 1)).to.throw(SyntaxError);
    expect(seen).to.eql([1]);
  });
});
