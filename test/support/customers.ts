// A server in the page with rows for each of several customers, for tests of changing sources.
import { deferred } from './dom.js';

/** Rows such as `{ id: 0, name: 'Ann 0', size: 0 }`. Requests wait while `holds` passes them. */
export function customers(count = 3) {
  const server = {
    requests: [],
    holds: (_request) => false,
    saved: new Map(),
    async load(customer, request) {
      const { start, count: wanted, sort } = request;
      const all = Array.from(
        { length: count },
        (_, id) => server.saved.get(id) ?? { id, name: `${customer} ${id}`, size: 0 },
      );
      if (sort[0]?.direction === 'desc') all.reverse();
      const reply = deferred();
      const entry = { ...request, customer, answer: reply.resolve, fail: reply.reject };
      server.requests.push(entry);
      if (server.holds(entry)) await reply.promise;
      return { items: all.slice(start, start + wanted), total: count };
    },
    /** A new function each time, always of the same text. */
    of: (customer) => (request) => server.load(customer, request),
    release() {
      server.holds = () => false;
      for (const { answer } of server.requests) answer();
    },
  };
  return server;
}

/** Resolves once `read` has given the same for longer than a control waits before it reloads. */
export async function atRest(read) {
  for (let last; last !== read();) {
    last = read();
    await new Promise((resolve) => setTimeout(resolve, 1200));
  }
}
