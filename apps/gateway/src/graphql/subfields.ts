import {
  Kind,
  type FieldNode,
  type FragmentDefinitionNode,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';

export type Fragments = Readonly<Record<string, FragmentDefinitionNode>>;

/** Every mention of one key of the answer. */
export type Mentions = readonly [FieldNode, ...FieldNode[]];

/**
 * The fields under some nodes, with their fragments written out. The schema has no abstract types, so
 * in a valid document every fragment applies.
 */
export function subfields(
  parents: readonly { readonly selectionSet?: SelectionSetNode | undefined }[],
  fragments: Fragments,
  isIncluded: (node: SelectionNode) => boolean = () => true,
): Mentions[] {
  const byKey = new Map<string, [FieldNode, ...FieldNode[]]>();
  const sets = new Set(parents.map(({ selectionSet }) => selectionSet));
  // A set's iterator also visits what is added meanwhile, and each fragment only once.
  for (const set of sets) {
    for (const node of set?.selections.filter(isIncluded) ?? []) {
      if (node.kind === Kind.INLINE_FRAGMENT) sets.add(node.selectionSet);
      else if (node.kind === Kind.FRAGMENT_SPREAD)
        sets.add(fragments[node.name.value]?.selectionSet);
      else {
        const key = (node.alias ?? node.name).value;
        if (!byKey.get(key)?.push(node)) byKey.set(key, [node]);
      }
    }
  }
  return [...byKey.values()];
}
