import type { RouteDescription } from '@orrery/contracts';
import { arrayOf, objectOf } from './json-schemas.js';

const [text, flag, object] = [{ type: 'string' }, { type: 'boolean' }, { type: 'object' }];

const target = objectOf({ model: text, view: text, filter: text, action: text }, ['model']);
const menu = objectOf({ path: text, label: text, icon: text, target, items: arrayOf(object) }, [
  'path',
  'label',
  'items',
]);
const app = objectOf(
  {
    name: text,
    label: text,
    description: text,
    logo: text,
    mask: text,
    home: target,
    menus: arrayOf(menu),
    translations: object,
    widgets: flag,
  },
  ['name', 'label', 'mask', 'menus', 'translations', 'widgets'],
);
const dependency = objectOf({ name: text, up: flag }, ['name', 'up']);
const service = objectOf({ name: text, status: text, dependencies: arrayOf(dependency) }, [
  'name',
  'status',
  'dependencies',
]);

export const CONSOLE_ROUTES: readonly RouteDescription[] = [
  {
    method: 'GET',
    path: '/api/console',
    operationId: 'describeConsole',
    tag: 'Modules',
    summary: 'The modules that you can use, with their menus, home pages and translations',
    answer: objectOf({ apps: arrayOf(app), administrator: flag, systemActions: arrayOf(text) }, [
      'apps',
      'administrator',
      'systemActions',
    ]),
  },
  {
    method: 'GET',
    path: '/api/health',
    operationId: 'describeHealth',
    tag: 'Modules',
    summary: 'How each service and its dependencies are doing',
    answer: objectOf({ items: arrayOf(service) }, ['items']),
  },
];
