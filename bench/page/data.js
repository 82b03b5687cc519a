// The benchmark's data, built alike in the page and in Node, which works out the expected results.

export const ROW_HEIGHT = 32;

export const COLUMNS = [
  { field: 'name', type: 'text' },
  { field: 'country', type: 'text' },
  { field: 'region', type: 'text' },
  { field: 'population', type: 'number' },
  { field: 'latitude', type: 'number' },
  { field: 'longitude', type: 'number' },
  { field: 'capital', type: 'boolean' },
  { field: 'id', type: 'number' },
].map((column) => ({ ...column, width: 145 }));

/** Above every GeoNames id. */
const ID_STEP = 20_000_000;

function renumber(items, copy) {
  for (const item of items) {
    item.id += typeof item.id === 'number' ? copy * ID_STEP : `/${copy}`;
    if (item.children) renumber(item.children, copy);
  }
  return items;
}

/** The places or their tree `times` over. Copies are parsed anew and get ids of their own. */
export function parseTimes(json, times) {
  return Array.from({ length: times }, (_, copy) => renumber(JSON.parse(json), copy)).flat();
}
