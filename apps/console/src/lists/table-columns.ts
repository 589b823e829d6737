import type { FieldDescription, ModelDescription, ViewNode } from '@orrery/model/views';
import { knownModel } from '../api/models.js';
import { t } from '../i18n/i18n.js';
import { fieldOf, isNumeric, isToMany } from '../views/values.js';
import type { Column } from './columns.js';

export interface FieldColumn extends Column {
  readonly node: ViewNode;
}

const UNSORTABLE = ['json', 'binary', 'file', 'html'];

function sortKeyOf(name: string, field: FieldDescription): string | undefined {
  const { type, stored, encrypted, multi, target } = field;
  if (stored === false || encrypted || multi || isToMany(field) || UNSORTABLE.includes(type))
    return undefined;
  return target === undefined ? name : `${name}.${knownModel(target)?.labelField ?? 'id'}`;
}

export function columnsFor(model: ModelDescription, nodes: readonly ViewNode[]): FieldColumn[] {
  return nodes.flatMap((node) => {
    const { data: key = '', label, width, sortable, invisible } = node.attributes;
    const field = fieldOf(model, key);
    if (!field || invisible === 'true') return [];
    return {
      key,
      node,
      label: t(label ?? field.label),
      width: Number(width) || undefined,
      align: isNumeric(field) ? 'end' : 'start',
      sortKey: sortable === 'false' ? undefined : sortKeyOf(key, field),
    };
  });
}

/** The column that leads to the record: its label, or else the first that holds no link of its own. */
export function linkColumnOf(model: ModelDescription, keys: readonly string[]): string | undefined {
  if (keys.includes(model.labelField)) return model.labelField;
  return keys.find((key) => {
    const { target, type = '' } = fieldOf(model, key) ?? {};
    return target === undefined && !['email', 'phone', 'file', 'binary'].includes(type);
  });
}
