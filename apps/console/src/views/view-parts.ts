import { descendants, type ModelDescription, type ViewNode } from '@orrery/model/views';
import { knownModel } from '../api/models.js';
import { subTableFieldsOf } from './default-views.js';
import { inputsOf } from './expressions.js';
import { fieldOf } from './values.js';

export interface PlacedField {
  readonly name: string;
  readonly node: ViewNode;
  /** The `invisible` conditions of the field and of all that is around it. */
  readonly hiddenWhen: readonly string[];
}

/** The fields that show the view's own record: not those of a search, a sub-table or another model. */
export function fieldsIn(node: ViewNode, around: readonly string[] = []): PlacedField[] {
  const { data = '', invisible, widget, model } = node.attributes;
  const hiddenWhen = invisible === undefined ? around : [...around, invisible];
  if (node.tag === 'field') return [{ name: data, node, hiddenWhen }];
  if (node.tag === 'element' && (widget === 'search' || model !== undefined)) return [];
  return node.children.flatMap((child) => fieldsIn(child, hiddenWhen));
}

export const childrenOf = (node: ViewNode | undefined, tag: string): ViewNode[] =>
  node?.children.filter((child) => child.tag === tag) ?? [];

export const elementIn = (node: ViewNode, widget: string): ViewNode | undefined =>
  descendants(node).find((each) => each.tag === 'element' && each.attributes.widget === widget);

/** The columns of a one2many. */
export function subTableColumns(model: ModelDescription, node: ViewNode): ViewNode[] {
  const field = fieldOf(model, node.attributes.data);
  const target = knownModel(field?.target);
  if (field?.type !== 'one2many' || !target) return [];
  const given = childrenOf(node, 'field');
  return given.length > 0 ? given : subTableFieldsOf(field, target);
}

const CONDITIONS = ['invisible', 'readonly', 'required', 'disabled', 'validator', 'compute'];

/** The value of `expand`: the relations that the view shows, or that its expressions read. */
export function expandFor(model: ModelDescription, view: ViewNode): string | undefined {
  const isRelation = (owner: ModelDescription | undefined, name: string | undefined): boolean =>
    !!owner && fieldOf(owner, name)?.target !== undefined;
  const sources = [
    ...descendants(view).flatMap(({ attributes }) => CONDITIONS.map((name) => attributes[name])),
    ...Object.values(model.actions).flatMap((it) => [it.when, it.invisible, it.disabled]),
    ...(view.attributes.type === 'form' ? model.rules.flatMap((it) => [it.check, it.when]) : []),
  ];
  const fields = fieldsIn(view);
  const direct = [
    ...fields.map(({ name }) => name),
    ...sources.flatMap((source) => inputsOf(model, source)),
  ].filter((name) => isRelation(model, name));
  const nested = fields.flatMap(({ name, node }) =>
    subTableColumns(model, node)
      .filter(({ attributes }) =>
        isRelation(knownModel(fieldOf(model, name)?.target), attributes.data),
      )
      .map(({ attributes }) => `${name}.${attributes.data ?? ''}`),
  );
  return [...new Set([...direct, ...nested])].join() || undefined;
}
