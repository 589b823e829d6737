// The source of ../dashboards. After a change, write them with `npm run test:deploy -- dashboards --update`.
export { flows, groups, topics } from './messaging.js';
export { overview, service } from './services.js';
export { work } from './work.js';
