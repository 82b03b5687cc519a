import { control, story } from './support/story.js';
import basics from './tree-view/basics.html?raw';
import worldPlaces from './tree-view/world-places.html?raw';
import fileExplorer from './tree-view/file-explorer.html?raw';
import permissions from './tree-view/permissions.html?raw';
import savedLayout from './tree-view/saved-layout.html?raw';
import outliner from './tree-view/outliner.html?raw';
import orders from './tree-view/orders.html?raw';

export default { title: 'Tree view', ...control('x-tree-view') };

export const Basics = story(basics);
export const WorldPlaces = story(worldPlaces);
export const FileExplorer = story(fileExplorer);
export const Permissions = story(permissions);
export const SavedLayout = story(savedLayout);
export const Outliner = story(outliner);
export const Orders = story(orders);
