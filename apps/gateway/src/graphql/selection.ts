import type { Model } from '@orrery/model';
import {
  getDirectiveValues,
  GraphQLIncludeDirective,
  GraphQLSkipDirective,
  type FieldNode,
  type GraphQLResolveInfo,
} from 'graphql';
import { subfields, type Mentions } from './subfields.js';

/** What a query asks of some records, as one REST request can fetch it. */
export interface Selection {
  /** For the parameter `fields`, such as `id,title,project.id`. */
  readonly fields: string;
  readonly hasRelations: boolean;
  /** How often aliases repeat the most repeated value. */
  readonly copies: number;
}

/** Each key of the answer that the field `name` fills, under the field that is being resolved. */
export const asked = (info: GraphQLResolveInfo, name: string): Mentions[] =>
  included(info.fieldNodes, info).filter(([node]) => node.name.value === name);

/** Each of `records` is a key of the answer that holds records of the model. */
export function selectionOf(
  model: Model,
  records: readonly (readonly FieldNode[])[],
  info: GraphQLResolveInfo,
): Selection {
  const copies = new Map<string, number>();
  const count = (path: string): void => void copies.set(path, (copies.get(path) ?? 0) + 1);

  function select(current: Model, nodes: readonly FieldNode[], prefix: string): void {
    const members = included(nodes, info);
    const names = members.map(([{ name }]) => (name.value === '__typename' ? 'id' : name.value));
    // A relation that names no field of its own would get them all.
    if (!names.includes('id')) count(`${prefix}id`);
    for (const [index, name] of names.entries()) {
      const relation = current.relations.get(name);
      if (relation) select(relation.target, members[index] ?? [], `${prefix}${name}.`);
      else count(prefix + name);
    }
  }

  for (const nodes of records) select(model, nodes, '');
  const paths = [...copies.keys()];
  return {
    fields: paths.join() || 'id',
    hasRelations: paths.some((path) => path.includes('.')),
    copies: Math.max(1, ...copies.values()),
  };
}

/** For an answer that is fetched whole: how often aliases can repeat a part of it. */
export function copiesOf(info: GraphQLResolveInfo, nodes = info.fieldNodes): number {
  const byName = new Map<string, number>();
  for (const mentions of included(nodes, info)) {
    const name = mentions[0].name.value;
    byName.set(name, (byName.get(name) ?? 0) + copiesOf(info, mentions));
  }
  return Math.max(1, ...byName.values());
}

function included(
  nodes: readonly FieldNode[],
  { fragments, variableValues }: GraphQLResolveInfo,
): Mentions[] {
  return subfields(
    nodes,
    fragments,
    (node) =>
      getDirectiveValues(GraphQLSkipDirective, node, variableValues)?.if !== true &&
      getDirectiveValues(GraphQLIncludeDirective, node, variableValues)?.if !== false,
  );
}
