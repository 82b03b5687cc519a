import atlas from './showcase/atlas.html?raw';
import { story } from './support/story.js';

export default {
  title: 'Showcase',
  tags: ['!autodocs'],
  parameters: { controls: { disable: true } },
};

export const Atlas = story(atlas);
