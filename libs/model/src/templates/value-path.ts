import { quote } from '@orrery/documents';
import type { Field, Model, Relation } from '../model.js';
import { CLEAR_LENS, findMember, QueryError } from '../query/lens.js';
import { MAX_EXPAND_DEPTH } from '../resolve/formula-compiler.js';

/** The way from a record to what a cell shows. */
export interface ValuePath {
  /** Spelled in full, as in `partners[*].name`. */
  readonly name: string;
  readonly relations: readonly Relation[];
  readonly field: Field;
}

export function pathOf(relations: readonly Relation[], field: Field): ValuePath {
  const steps = relations.map(({ name, many }) => (many ? `${name}[*]` : name));
  return { name: [...steps, field.name].join('.'), relations, field };
}

/** The field that holds a to-one relation's key, when it is a single one on this side. */
export function keyOf({ join, onDelete }: Relation): Field | undefined {
  return onDelete && join.pairs.length === 1 ? join.pairs[0]?.[0] : undefined;
}

/** `[*]` may be left out. A path that ends in a relation means its key. Throws `QueryError`. */
export function parseValuePath(model: Model, source: string): ValuePath {
  const steps = source.split('.');
  const relations: Relation[] = [];
  for (const [index, step] of steps.entries()) {
    const name = step.replace(/\[\*\]$/, '');
    const member = findMember(CLEAR_LENS, relations.at(-1)?.target ?? model, name);
    const isLast = index === steps.length - 1;
    if (name !== step && !(member.kind === 'relation' && member.many)) {
      throw new QueryError(`${name} is not a to-many relation, so [*] cannot follow it`);
    }
    if (member.kind === 'field') {
      if (isLast) return pathOf(relations, member);
      throw new QueryError(`${name} is not a relation, so no name can follow it`);
    }
    const key = isLast ? keyOf(member) : undefined;
    if (key) return pathOf(relations, key);
    if (member.many && relations.some(({ many }) => many)) {
      throw new QueryError(`${quote(source)} follows two to-many relations. Give one a block`);
    }
    if (relations.push(member) > MAX_EXPAND_DEPTH) {
      throw new QueryError(`A path can follow at most ${MAX_EXPAND_DEPTH} relations`);
    }
  }
  return parseValuePath(model, `${source}.id`);
}

/** The field behind what an expression reads, which may go on into a JSON value or stop at a relation. */
export function inputPath(model: Model, reference: readonly string[]): string | undefined {
  const relations: Relation[] = [];
  for (const name of [...reference, 'id']) {
    const member = CLEAR_LENS.find(relations.at(-1)?.target ?? model, name);
    if (!member) break;
    if (member.kind === 'field') return pathOf(relations, member).name;
    relations.push(member);
  }
  return undefined;
}

/** `project.name` is headed `Project.Name`, and `tags[*].id` just `Tags`. */
export function labelOfPath({ relations, field }: ValuePath): string {
  const members = relations.length > 0 && field.name === 'id' ? relations : [...relations, field];
  return members.map(({ label }) => label).join('.');
}

/** What is left of a header or a label when case, spacing and decoration are set aside. */
export const foldText = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\[\*\]|[\s_\u200b\ufeff]/g, '')
    .replace(/^\*|[*:]{1,2}$/g, '');
