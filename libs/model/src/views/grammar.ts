import { quote, suggest } from '@orrery/documents';
import { EVENT_NAMES, VIEW_TYPES, type ViewNode } from './view-node.js';

interface TagRule {
  readonly needs: readonly string[];
  readonly holds: readonly string[];
}

const CONTENT = ['pack', 'element', 'field', 'action', 'on'];

const TAGS = new Map<string, TagRule>([
  ['view', { needs: ['type', 'model'], holds: [...CONTENT, 'template'] }],
  ['template', { needs: ['slot'], holds: CONTENT }],
  ['pack', { needs: [], holds: CONTENT }],
  ['element', { needs: ['widget'], holds: CONTENT }],
  ['field', { needs: ['data'], holds: ['field', 'on'] }],
  ['action', { needs: ['name'], holds: ['param'] }],
  ['on', { needs: ['event', 'action'], holds: ['param'] }],
  ['param', { needs: ['name', 'value'], holds: [] }],
]);

const BINDING_ATTRIBUTES = [
  'event',
  'action',
  'key',
  'when',
  'confirm',
  'refreshRoot',
  'before',
  'success',
  'error',
  'finally',
];

/** What is wrong with a node whatever its model, if anything is. */
export function grammarFault(node: ViewNode, parent: ViewNode | undefined): string | undefined {
  const { tag, attributes } = node;
  const allowed = parent ? (TAGS.get(parent.tag)?.holds ?? []) : ['view'];
  if (!allowed.includes(tag)) {
    const place = parent ? `inside <${parent.tag}>` : 'at the top, where <view> belongs';
    return `<${tag}> cannot stand ${place}.${suggest(tag, allowed)}`;
  }
  const missing = TAGS.get(tag)?.needs.find((name) => attributes[name] === undefined);
  if (missing) return `<${tag}> needs the attribute ${missing}`;
  if (attributes.span !== undefined && !/^([1-9]|1[0-2])$/.test(attributes.span))
    return 'span is a number of columns, from 1 to 12';
  if (tag === 'view') return notAmong('view type', attributes.type, VIEW_TYPES);
  if (tag !== 'on') return undefined;
  if (attributes.event === 'hotkey' && !attributes.key)
    return 'A hotkey needs a key, such as alt+n';
  return (
    notAmong('event', attributes.event, EVENT_NAMES) ??
    Object.keys(attributes)
      .map((name) => notAmong('attribute of <on> named', name, BINDING_ATTRIBUTES))
      .find(Boolean)
  );
}

function notAmong(what: string, name = '', known: readonly string[]): string | undefined {
  if (known.includes(name)) return undefined;
  return `There is no ${what} ${quote(name)}.${suggest(name, known, { always: true })}`;
}
