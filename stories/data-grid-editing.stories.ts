import { control, story } from './support/story.js';
import csvEditor from './data-grid-editing/csv-editor.html?raw';
import editors from './data-grid-editing/editors.html?raw';
import largeSheet from './data-grid-editing/large-sheet.html?raw';
import orderForm from './data-grid-editing/order-form.html?raw';

export default { title: 'Data grid/Editing', ...control('x-data-grid') };

export const OrderForm = story(orderForm);
export const Editors = story(editors);
export const LargeSheet = story(largeSheet);
export const CsvEditor = story(csvEditor);
