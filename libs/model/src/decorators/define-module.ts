import type { Handler } from '../code/handler.js';
import { actions } from './action.js';
import {
  compileModel,
  nameOf,
  withAncestors,
  type ModelClass,
  type ModelDocument,
  type ModuleDocument,
} from './decorators.js';
import { compileView } from './view.js';
import { compileWorkflow } from './workflow.js';

export interface ModuleOptions extends Omit<ModuleDocument, 'models' | 'workflows' | 'views'> {
  readonly models: readonly ModelClass[];
  /** Classes, or definitions by name. */
  readonly workflows?: ModelClass[] | ModuleDocument['workflows'];
  /** Classes and XML in a list, or XML by name. */
  readonly views?: (ModelClass | string)[] | Record<string, string>;
}

/** Where a document carries its handler methods, out of sight of JSON. */
export const HANDLER_METHODS = Symbol.for('orrery.handlerMethods');

/** Compiles decorated classes to the module document. Make it the file's default export. */
export function defineModule({
  models,
  workflows,
  views,
  ...module
}: ModuleOptions): ModuleDocument {
  const handlers = new Map<string, Handler>();
  const classes = [...new Set(models.flatMap(withAncestors))];
  const document = {
    ...module,
    models: byName(
      'model',
      classes.map((model) => [nameOf(model), withActions(model, handlers)]),
    ),
    ...(workflows && {
      workflows: Array.isArray(workflows)
        ? byName(
            'workflow',
            workflows.map((workflow) => compileWorkflow(workflow, handlers)),
          )
        : workflows,
    }),
    ...(views && {
      views: Array.isArray(views)
        ? views.map((view) => (typeof view === 'string' ? view : compileView(view)))
        : views,
    }),
  };
  return Object.defineProperty(document, HANDLER_METHODS, { value: Object.fromEntries(handlers) });
}

function withActions(modelClass: ModelClass, handlers: Map<string, Handler>): ModelDocument {
  const model = compileModel(modelClass);
  const declared = Object.entries(actions.compile(modelClass, nameOf(modelClass), handlers));
  if (declared.length === 0) return model;
  return {
    ...model,
    actions: byName('action', [...Object.entries(model.actions ?? {}), ...declared]),
  };
}

function byName<Part>(kind: string, entries: readonly [string, Part][]): Record<string, Part> {
  const names = entries.map(([name]) => name);
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated !== undefined)
    throw new TypeError(
      `Two ${kind === 'action' ? 'declarations' : 'classes'} are the ${kind} ${repeated}. Give one another name`,
    );
  return Object.fromEntries(entries);
}
