import { control, story } from './support/story.js';
import polledPlaces from './busy-world/polled-places.html?raw';

// It has a docs page of its own, where its poll slows no other story down.
export default { title: 'Data grid/Busy world', ...control('x-data-grid') };

export const PolledPlaces = story(polledPlaces);
