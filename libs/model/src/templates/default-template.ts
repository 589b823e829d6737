import { quote, suggest } from '@orrery/documents';
import type { Field, Model, Relation } from '../model.js';
import type { BlockDefinition, ColumnDefinition, TemplateDefinition } from './definition.js';
import { TemplateError } from './template.js';
import { foldText } from './value-path.js';

const oneTable = (model: Model, columns: ColumnDefinition[]): TemplateDefinition => ({
  model: model.name,
  label: model.label,
  sheets: [{ blocks: [{ name: 'records', columns, otherColumns: true, freeze: true }] }],
});

/**
 * The id, each stored field, and the ids in each many2many. The other built-in fields cannot be
 * imported, and the records of a one2many belong to their own model's file.
 */
export function defaultTemplate(
  model: Model,
  shows: (model: Model, member: Field | Relation) => boolean = () => true,
): TemplateDefinition {
  const all = [...model.fields.values(), ...model.relations.values()];
  const members = all.filter(
    (member) => belongs(member) && !model.omitted.has(member.name) && shows(model, member),
  );
  const declared = members.filter(({ name }) => name !== 'id');
  const sharesLabel = (member: Field | Relation): boolean =>
    declared.some(
      (other) =>
        other !== member &&
        [other.name, other.label].map(foldText).includes(foldText(member.label)),
    );
  // Of two columns with one header, the declared field gets the first.
  const yields = (member: Field | Relation): number =>
    Number(member.name === 'id' && sharesLabel(member));
  const columns = members
    .toSorted((one, other) => yields(one) - yields(other))
    .map((member) => ({
      field: member.name,
      header: sharesLabel(member) ? member.name : member.label,
    }));
  return oneTable(model, columns);
}

function belongs(member: Field | Relation): boolean {
  if (member.kind === 'relation') return member.type === 'many2many';
  return member.builtIn ? member.name === 'id' : member.stored;
}

/** One table of these paths. `compileTemplate` reports those that the model lacks. */
export function templateOfFields(model: Model, paths: readonly string[]): TemplateDefinition {
  const columns = [...new Set(paths)].map((field) => ({ field }));
  return oneTable(model, columns);
}

/**
 * For an export: keeps the columns with these names or fields, in this order. Forms stay whole, and so
 * does a table of which nothing is chosen. Throws `TemplateError` for a column that no table has.
 */
export function withColumns(
  definition: TemplateDefinition,
  paths: readonly string[],
): TemplateDefinition {
  const namesOf = ({ name, field, header }: ColumnDefinition): string[] =>
    [name, field, field?.replaceAll('[*]', ''), [header].flat().at(-1)].flatMap((one) => one ?? []);
  const known = definition.sheets.flatMap(({ blocks }) =>
    blocks.flatMap(({ columns = [] }) => columns.flatMap(namesOf)),
  );
  const unknown = paths.filter((path) => !known.includes(path));
  if (unknown.length > 0) {
    const explain = (path: string): string =>
      `The template has no column ${quote(path)}.${suggest(path, known)}`;
    throw new TemplateError(
      unknown.map((path) => ({ field: 'columns', code: 'invalid', message: explain(path) })),
    );
  }

  const narrow = (block: BlockDefinition): BlockDefinition => {
    const { columns = [], merges, examples, spread, ...rest } = block;
    const chosen = paths.flatMap((path) => columns.filter((one) => namesOf(one).includes(path)));
    if (chosen.length === 0) return block;
    const kept = [...new Set([...columns.filter(({ parentField }) => parentField), ...chosen])];
    const under = kept.filter(({ field }) => field?.split(/[.[]/)[0] === spread).length;
    return { ...rest, columns: kept, ...(under > 0 && under < kept.length && { spread }) };
  };
  const sheets = definition.sheets.map((sheet) => ({ ...sheet, blocks: sheet.blocks.map(narrow) }));
  return { ...definition, use: 'export', sheets };
}
