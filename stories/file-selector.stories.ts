import { control, story } from './support/story.js';
import basics from './file-selector/basics.html?raw';
import attachments from './file-selector/attachments.html?raw';
import folder from './file-selector/folder.html?raw';
import save from './file-selector/save.html?raw';
import longPaths from './file-selector/long-paths.html?raw';

export default { title: 'File selector', ...control('x-file-selector') };

export const Basics = story(basics);
export const Attachments = story(attachments);
export const Folder = story(folder);
export const Save = story(save);
export const LongPaths = story(longPaths);
