import atlas from './showcase/atlas.html?raw';
import { story } from './support/story.js';

export default { title: 'Showcase', tags: ['!autodocs'] };

export const Atlas = story(atlas);
