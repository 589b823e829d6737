import type { ViewNode } from '@orrery/model/views';
import { t } from '../i18n/i18n.js';
import { holds } from '../views/expressions.js';
import { fieldOf, own, type Values } from '../views/values.js';
import type { Draft } from './draft.js';
import { isEmpty, typeFinding, type Finding } from './findings.js';
import { editedRows, rowDraftOf } from './row-drafts.js';

/** What is wrong with one field: by its type, by its `<field>`, or in the rows of its sub-table. */
export function fieldFindings(draft: Draft, node: ViewNode, scope: Values): Finding[] {
  const { data: name = '', validator, validatorMessage = t('This is not valid') } = node.attributes;
  const [field, value] = [fieldOf(draft.model, name), own(draft.values, name)];
  const error = (message: string): Finding[] => [{ field: name, message, level: 'error' }];
  if (!field) return [];
  if (isEmpty(value)) return draft.isRequired(node) ? error(t('This is required')) : [];
  const fault = typeFinding(name, field, value);
  if (fault) return [fault];
  if (holds(draft.model, validator, scope) === false) return error(validatorMessage);

  return editedRows(draft, node).flatMap(({ row, index }) => {
    const { findings = [], fields: columns = [] } = rowDraftOf(draft, node, row) ?? {};
    return findings.map((finding) => {
      const hasCell = columns.some((column) => column.name === finding.field);
      return { ...finding, field: hasCell ? `${name}.${index}.${finding.field}` : name };
    });
  });
}
