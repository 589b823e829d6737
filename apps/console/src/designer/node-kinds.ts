import {
  BUILT_IN_ACTIONS,
  EVENT_NAMES,
  viewNode,
  type ModelDescription,
  type ViewNode,
} from '@orrery/model/views';

interface NodeKind {
  readonly label: string;
  /** The attributes that are offered, beside any other that the node has. */
  readonly attributes: readonly string[];
  readonly holds: readonly string[];
  readonly create?: (model: ModelDescription) => ViewNode;
}

const CONTENT = ['field', 'pack', 'action', 'on'];
const declaredNames = ({ fields }: ModelDescription): string[] =>
  Object.keys(fields).filter((name) => !fields[name]?.builtIn);

export const NODE_KINDS: Readonly<Record<string, NodeKind | undefined>> = {
  view: { label: 'View', attributes: ['title'], holds: CONTENT },
  template: { label: 'Slot', attributes: ['slot', 'autoFill'], holds: CONTENT },
  element: { label: 'Element', attributes: ['widget'], holds: CONTENT },
  pack: {
    label: 'Group',
    attributes: ['title', 'span', 'invisible'],
    holds: CONTENT,
    create: () => viewNode('pack', { widget: 'group' }),
  },
  field: {
    label: 'Field',
    attributes: ['data', 'label', 'widget', 'span', 'readonly', 'invisible'],
    holds: ['on'],
    create: (model) => viewNode('field', { data: declaredNames(model).at(-1) ?? 'id' }),
  },
  action: {
    label: 'Button',
    attributes: ['name', 'label', 'confirm'],
    holds: ['param'],
    create: () => viewNode('action', { name: 'refresh' }),
  },
  on: {
    label: 'Event binding',
    attributes: [
      'event',
      'action',
      'when',
      'confirm',
      'key',
      'before',
      'success',
      'error',
      'finally',
    ],
    holds: ['param'],
    create: () =>
      viewNode('on', { event: 'doubleClick', action: 'notify' }, [
        viewNode('param', { name: 'message', value: '{{ row.id }}' }),
      ]),
  },
  param: {
    label: 'Parameter',
    attributes: ['name', 'value'],
    holds: [],
    create: () => viewNode('param', { name: 'id', value: '{{ row.id }}' }),
  },
};

/** Undefined for an attribute that is free text. */
export function choicesFor(
  { tag }: ViewNode,
  attribute: string,
  model: ModelDescription | undefined,
): readonly string[] | undefined {
  const isAction =
    tag === 'on'
      ? ['action', 'before', 'success', 'error', 'finally'].includes(attribute)
      : tag === 'action' && attribute === 'name';
  if (model && isAction) return [...new Set([...Object.keys(model.actions), ...BUILT_IN_ACTIONS])];
  if (model && tag === 'field' && attribute === 'data') return Object.keys(model.fields);
  return tag === 'on' && attribute === 'event' ? EVENT_NAMES : undefined;
}

export function nameOf({ tag, attributes }: ViewNode): string {
  if (tag === 'on') return `${attributes.event ?? ''} → ${attributes.action ?? ''}`;
  return (
    attributes.data ??
    attributes.name ??
    attributes.slot ??
    attributes.title ??
    attributes.widget ??
    tag
  );
}
