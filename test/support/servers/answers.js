// Answers to `src` that are unusual, and one that a browser caches without being told to.
const MOSCOW_1251 = Buffer.from([0xcc, 0xee, 0xf1, 0xea, 0xe2, 0xe0]);
const CITY = '[{"name":"Москва"}]';

const BODIES = {
  empty: ['application/json', ''],
  blank: ['text/plain', '\n'],
  'windows-1251': [
    'application/json; charset=windows-1251',
    Buffer.concat([Buffer.from('[{"name":"'), MOSCOW_1251, Buffer.from('"}]')]),
  ],
  'utf-16': ['application/json; charset="UTF-16LE"', Buffer.from(CITY, 'utf16le')],
  'byte-order-mark': ['application/json', Buffer.from(`\ufeff${CITY}`, 'utf16le')],
  mislabelled: ['application/json; charset=ISO-8859-1', Buffer.from(CITY)],
};

const visits = new Map();

export default function answers(context, next) {
  const name = /^\/api\/answers\/(.+)/.exec(context.path)?.[1];
  if (!name) return next();
  context.respond = false;
  const { res: response, url } = context;
  if (name === 'no-content') return void response.writeHead(204).end();
  if (name === 'visits') {
    visits.set(url, (visits.get(url) ?? 0) + 1);
    const headers = {
      'content-type': 'application/json',
      'last-modified': new Date(Date.UTC(2020, 0, visits.get(url))).toUTCString(),
    };
    response.writeHead(200, headers).end(JSON.stringify([{ name: `Visit ${visits.get(url)}` }]));
    return;
  }
  const [type, body] = BODIES[name];
  response.writeHead(200, { 'content-type': type }).end(body);
}
