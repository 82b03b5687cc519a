// Real data from GeoNames (CC BY 4.0), written by scripts/places.js. Each call gives a fresh copy.

export const PLACES_URL = '/.cache/data/places.json';
export const PLACE_TREE_URL = '/.cache/data/place-tree.json';

/** 135,233 rows of `{ id, name, country, region, population, latitude, longitude, capital }`. */
export const loadPlaces = async () => (await fetch(PLACES_URL)).json();

/** The same places under countries (`id: 'CH'`) and regions (`id: 'CH-ZH'`), by `children`. */
export const loadPlaceTree = async () => (await fetch(PLACE_TREE_URL)).json();
