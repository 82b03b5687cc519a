// A search endpoint over 1,000 people, for the combo box's remote tests. Each test names a `client`,
// whose log tells which requests arrived and which the browser gave up.
const people = Array.from({ length: 1000 }, (_, id) => ({ id, name: `Person ${id}` }));
const logs = new Map();

export default async function searchPeople(context, next) {
  if (!context.path.startsWith('/api/people')) return next();
  const { client, filter = '', start, count, hold, fail } = context.query;
  if (!logs.has(client)) logs.set(client, []);
  context.set('cache-control', 'no-store');
  if (context.path === '/api/people/log') {
    context.body = logs.get(client);
    return;
  }
  const entry = { filter, start: Number(start), aborted: false };
  logs.get(client).push(entry);
  if (hold) {
    await new Promise((resolve) => context.res.once('close', resolve));
    entry.aborted = true;
    context.respond = false;
  } else if (fail) {
    context.status = 503;
  } else {
    const found = people.filter(({ name }) => name.includes(filter));
    const items = found.slice(entry.start, entry.start + Number(count));
    context.body = { items, total: found.length };
  }
}
