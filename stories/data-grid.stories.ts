import { control, story } from './support/story.js';
import places from './data-grid/places.html?raw';
import fromATable from './data-grid/from-a-table.html?raw';
import shares from './data-grid/shares.html?raw';
import groupedPlaces from './data-grid/grouped-places.html?raw';
import treeData from './data-grid/tree-data.html?raw';
import masterAndDetail from './data-grid/master-and-detail.html?raw';
import logViewer from './data-grid/log-viewer.html?raw';
import serverRows from './data-grid/server-rows.html?raw';

export default { title: 'Data grid', ...control('x-data-grid') };

export const Places = story(places);
export const FromATable = story(fromATable);
export const SharesToReorder = story(shares);
export const GroupedPlaces = story(groupedPlaces);
export const TreeData = story(treeData);
export const MasterAndDetail = story(masterAndDetail);
export const LogViewer = story(logViewer);
export const ServerRows = story(serverRows);
