// Runs tests in WebKitGTK. The stock WebDriver launcher cannot hold a key down, so this one speaks
// the protocol itself and offers the keyboard and mouse of a Puppeteer page.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { findProgram } from '../browsers.js';

// prettier-ignore
const KEYS = {
  Backspace: '\uE003', Tab: '\uE004', Enter: '\uE006', Shift: '\uE008', Control: '\uE009',
  Alt: '\uE00A', Escape: '\uE00C', PageUp: '\uE00E', PageDown: '\uE00F', End: '\uE010',
  Home: '\uE011', ArrowLeft: '\uE012', ArrowUp: '\uE013', ArrowRight: '\uE014',
  ArrowDown: '\uE015', Insert: '\uE016', Delete: '\uE017', F2: '\uE032', F10: '\uE03A',
  Meta: '\uE03D',
};
const BUTTONS = { left: 0, middle: 1, right: 2 };

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function startDriver() {
  if (!findProgram(['WebKitWebDriver']) || !findProgram(['xvfb-run'])) {
    throw new Error('WebKit needs Linux and its driver: apt-get install webkit2gtk-driver xvfb');
  }
  const port = await freePort();
  const command = ['-a', '-s', '-screen 0 1280x900x24', 'WebKitWebDriver', `--port=${port}`];
  const child = spawn('xvfb-run', command, { detached: true, stdio: 'ignore' });
  // The negative id ends the process group: the X server, the driver and the browser.
  process.once('exit', () => child.exitCode === null && process.kill(-child.pid));
  child.unref();

  async function call(method, path, body) {
    const url = `http://127.0.0.1:${port}${path}`;
    const response = await fetch(url, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit ${path}: ${value.error}. ${value.message}`);
    return value;
  }

  for (let tries = 600; ; tries--) {
    try {
      await call('GET', '/status');
      return call;
    } catch (error) {
      if (tries === 0) throw error;
      await sleep(100);
    }
  }
}

function pageOf(send) {
  const act = (type, actions) =>
    send('POST', '/actions', { actions: [{ type, id: type, actions }] });
  const down = (key) => ({ type: 'keyDown', value: KEYS[key] ?? key });
  const up = (key) => ({ type: 'keyUp', value: KEYS[key] ?? key });
  const stroke = (key) => [down(key), up(key)];
  const button = (type, options) => ({ type, button: BUTTONS[options?.button ?? 'left'] });
  let position = { x: 0, y: 0 };
  const move = (x, y) => ({ type: 'pointerMove', ...(position = { x, y }) });
  return {
    keyboard: {
      down: (key) => act('key', [down(key)]),
      up: (key) => act('key', [up(key)]),
      press: (key) => act('key', stroke(key)),
      type: (text) => act('key', [...text].flatMap(stroke)),
    },
    mouse: {
      move: (x, y) => act('pointer', [move(x, y)]),
      down: (options) => act('pointer', [button('pointerDown', options)]),
      up: (options) => act('pointer', [button('pointerUp', options)]),
      click(x, y, options) {
        const click = [button('pointerDown', options), button('pointerUp', options)];
        const clicks = Array(options?.count ?? 1).fill(click);
        return act('pointer', [move(x, y), ...clicks.flat()]);
      },
      wheel: (deltas) => act('wheel', [{ type: 'scroll', ...position, ...deltas }]),
      reset: () => send('DELETE', '/actions'),
    },
  };
}

export function webkitLauncher() {
  let send, page, active;

  async function open() {
    const call = await startDriver();
    const { sessionId } = await call('POST', '/session', { capabilities: {} });
    send = (method, path, body) => call(method, `/session/${sessionId}${path}`, body);
    page = pageOf(send);
  }

  return {
    name: 'WebKit',
    type: 'puppeteer',
    async startSession(id, url) {
      if (!send) await open();
      active = id;
      await send('POST', '/url', { url });
    },
    async stopSession() {
      active = undefined;
      await send('POST', '/url', { url: 'about:blank' });
      return {};
    },
    stop: async () => send?.('DELETE', ''),
    isActive: (id) => id === active,
    getBrowserUrl: () => send('GET', '/url'),
    getPage: () => page,
  };
}
