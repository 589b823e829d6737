// What services need of views. A browser imports ./index.ts instead.
export { viewsOf } from './declared-views.js';
export { describeApp, describeViews, type Viewer } from './describe-screens.js';
export { flattenMenus, menusOf } from './menus.js';
