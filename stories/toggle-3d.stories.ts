import { control, story } from './support/story.js';
import basics from './toggle-3d/basics.html?raw';
import textToolbar from './toggle-3d/text-toolbar.html?raw';
import backgrounds from './toggle-3d/backgrounds.html?raw';
import panels from './toggle-3d/panels.html?raw';
import command from './toggle-3d/command.html?raw';

export default { title: 'Toggle 3D', ...control('x-toggle-3d') };

export const Basics = story(basics);
export const TextToolbar = story(textToolbar);
export const Backgrounds = story(backgrounds);
export const Panels = story(panels);
export const Command = story(command);
