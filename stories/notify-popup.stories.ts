import { control, story } from './support/story.js';
import kinds from './notify-popup/kinds.html?raw';
import progress from './notify-popup/progress.html?raw';
import ownContent from './notify-popup/own-content.html?raw';
import tray from './notify-popup/tray.html?raw';
import flood from './notify-popup/flood.html?raw';

export default { title: 'Notify popup', ...control('x-notify-popup') };

export const Kinds = story(kinds);
export const Progress = story(progress);
export const OwnContent = story(ownContent);
export const Tray = story(tray);
export const Flood = story(flood);
