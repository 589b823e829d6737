import { isJsonObject, quote, suggest } from '@orrery/documents';
import { isDerived, type Model, type Relation } from '../model.js';
import { formulaIn, parseLiteral } from '../resolve/fields.js';
import { Refusal, within, type Place } from '../resolve/resolution.js';
import type { Assignments, Target } from './action.js';
import type { ScopeCompiler } from './scope-compiler.js';

/** The record that a step acts on. */
export function compileTarget(
  compiler: ScopeCompiler,
  place: Place,
  given: { record?: string | undefined; model?: string | undefined; id?: unknown },
): Target {
  const { record, model: named, id } = given;
  if (named !== undefined || id !== undefined) {
    if (named === undefined || id === undefined || record !== undefined)
      throw new Refusal(place, 'Give either "record", or both "model" and "id"');
    return {
      model: compiler.resolution.model(within(place, 'model'), named),
      path: [],
      id: compiler.template(within(place, 'id'), id),
    };
  }
  let model = compiler.model;
  if (!model) throw new Refusal(place, 'There is no record here. Name one with "model" and "id"');

  const path: Relation[] = [];
  for (const name of record?.split('.') ?? []) {
    const relation: Relation | undefined = model.relations.get(name);
    if (!relation)
      throw new Refusal(
        within(place, 'record'),
        `${model.name} has no relation ${quote(name)}.${suggest(name, model.relations.keys())}`,
      );
    path.push(relation);
    model = relation.target;
  }
  compiler.note(path.map(({ name }) => name));
  return { model, path };
}

export function compileAssignments(
  compiler: ScopeCompiler,
  place: Place,
  model: Model,
  values: Record<string, unknown> = {},
): Assignments {
  return Object.entries(values).map(([name, value]) => {
    const [own, member] = [
      within(place, name),
      model.fields.get(name) ?? model.relations.get(name),
    ];
    if (!member)
      throw new Refusal(
        own,
        `${model.name} has no field ${quote(name)}.${suggest(name, [...model.fields.keys(), ...model.relations.keys()])}`,
      );
    if (member.kind === 'relation') return [member, compiler.template(own, value)];
    if (isDerived(member))
      throw new Refusal(own, `${name} is worked out by the server, so nothing can set it`);
    const isLiteral =
      formulaIn(value) === undefined && !Array.isArray(value) && !isJsonObject(value);
    const literal = isLiteral ? parseLiteral(own, member, value) : undefined;
    return [member, isLiteral ? () => literal : compiler.template(own, value)];
  });
}
