import { control, story } from './support/story.js';
import basics from './combo-box/basics.html?raw';
import allPlaces from './combo-box/all-places.html?raw';
import selectOnly from './combo-box/select-only.html?raw';
import fontPicker from './combo-box/font-picker.html?raw';
import suppliers from './combo-box/suppliers.html?raw';
import dependentBoxes from './combo-box/dependent-boxes.html?raw';
import peopleTable from './combo-box/people-table.html?raw';
import categoryTree from './combo-box/category-tree.html?raw';
import remoteSearch from './combo-box/remote-search.html?raw';

export default { title: 'Combo box', ...control('x-combo-box') };

export const Basics = story(basics);
export const AllPlaces = story(allPlaces);
export const SelectOnly = story(selectOnly);
export const FontPicker = story(fontPicker);
export const Suppliers = story(suppliers);
export const DependentBoxes = story(dependentBoxes);
export const PeopleTable = story(peopleTable);
export const CategoryTree = story(categoryTree);
export const RemoteSearch = story(remoteSearch);
