import { viewNode, type FormDescription } from '@orrery/model/views';
import { fieldsIn } from '../views/view-parts.js';
import { Draft } from './draft.js';

/** A draft for fields that belong to no model, such as an action's input. Call `start` before use. */
export function inputDraft({ fields, rules }: FormDescription): Draft {
  const model = {
    name: '',
    module: '',
    label: '',
    labelField: 'id',
    sort: '',
    operations: ['create', 'update'],
    locked: { create: [], update: [] },
    actions: {},
    views: [],
    fields,
    rules,
  };
  const nodes = Object.entries(fields)
    .filter(([, { builtIn }]) => !builtIn)
    .map(([data, { encrypted }]) =>
      viewNode('field', { data, span: 12, ...(encrypted && { secret: true }) }),
    );
  return new Draft(
    model,
    nodes.flatMap((node) => fieldsIn(node)),
  );
}
