// What a module's own files import from 'orrery' to declare views.
export { On, View, ViewAction, ViewField } from '../decorators/view.js';
export type {
  BindingOptions,
  ViewActionOptions,
  ViewFieldOptions,
  ViewOptions,
} from '../decorators/view.js';
