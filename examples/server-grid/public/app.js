const grid = document.querySelector('x-data-grid');
const search = document.querySelector('input');
const matches = document.querySelector('output');

async function send(method, url, body, signal) {
  const headers = { 'content-type': 'application/json' };
  const response = await fetch(url, { method, headers, body: JSON.stringify(body), signal });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

grid.dataSource = async ({ signal, ...query }) => {
  const page = await send('POST', 'places/page', query, signal);
  matches.value = `Rows: ${page.total.toLocaleString('en')}`;
  return page;
};

grid.saveChanges = (changes) =>
  send(
    'PATCH',
    'places',
    changes.map(({ item }) => item),
  );

search.addEventListener('input', () => (grid.filter = search.value));
