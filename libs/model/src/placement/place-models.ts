import { quote, suggest } from '@orrery/documents';
import { keysOf, type Field, type Join } from '../model.js';
import { inherited } from '../resolve/drafts.js';
import { Refusal, within, type Draft, type Place, type Resolution } from '../resolve/resolution.js';
import { typeOf } from '../types/field-types.js';
import { checkPlacement } from './check-placement.js';
import { isSharded, MAIN, type Placement, type ShardRule } from './placement.js';
import { compileRule, takesCount } from './shard-rules.js';

const KEYS = ['boundTo', 'copied', 'databaseShard', 'dataSource', 'shard'] as const;
const KEY_FAMILIES = ['text', 'integer', 'decimal', 'date', 'datetime', 'boolean'];

/** Decides where each model is kept, and refuses what could then not be enforced. */
export function placeModels(resolution: Resolution): void {
  const placed = new Set<Draft>();
  const place = (draft: Draft, children: readonly Draft[]): void => {
    if (placed.has(draft)) return;
    const parentOf = (join: Join, at: Place): Placement => {
      const parent = resolution.drafts.get(join.to.name) ?? draft;
      if ([...children, draft].includes(parent))
        throw new Refusal(at, `${draft.name} is bound to itself`);
      place(parent, [...children, draft]);
      return parent.placement;
    };
    resolution.attempt(() => {
      draft.placement = draft.internal
        ? placeLinks(resolution, draft, parentOf)
        : placeModel(resolution, draft, parentOf);
    });
    placed.add(draft);
  };
  for (const draft of resolution.drafts.values()) place(draft, []);
  for (const draft of resolution.drafts.values()) checkPlacement(resolution, draft);
}

type ParentOf = (join: Join, place: Place) => Placement;

/** A many2many's links stay with the record that declares it. */
function placeLinks(resolution: Resolution, link: Draft, parentOf: ParentOf): Placement {
  const split = link.name.lastIndexOf('.');
  const owner = resolution.drafts.get(link.name.slice(0, split));
  const join = owner?.referrers.find(({ join: { from } }) => from === link)?.join;
  if (!join) return link.placement;
  const placement = parentOf(join, link.place);
  return isSharded(join.to) ? { ...placement, boundTo: join } : placement;
}

function placeModel(resolution: Resolution, draft: Draft, parentOf: ParentOf): Placement {
  const { lineage } = draft;
  const [first, ...others] = KEYS.filter((key) => inherited(lineage, key)?.value);
  const rival = others.find((key) => key !== 'shard' || first === 'boundTo' || first === 'copied');
  if (first && rival)
    throw new Refusal(
      within(draft.place, rival),
      `A model with ${first} cannot also have ${rival}`,
    );

  const bound = inherited(lineage, 'boundTo');
  if (bound) {
    const join = bindingOf(draft, bound.value, bound.place);
    const placement = parentOf(join, bound.place);
    if (isSharded(join.to)) return { ...placement, boundTo: join };
    throw new Refusal(bound.place, `${join.to.name} is not sharded, so nothing can be bound to it`);
  }
  if (first === 'copied') return { dataSources: [MAIN], copied: true };

  const shard = inherited(lineage, 'shard');
  const tables =
    shard &&
    compileRule({
      ...shard.value,
      place: shard.place,
      key: keyOf(draft, shard.value.key, shard.place),
    });
  const spread = inherited(lineage, 'databaseShard');
  if (spread)
    return {
      tables,
      copied: false,
      dataSources: spread.value.dataSources,
      databases: databaseRule(draft, spread),
    };
  const home =
    inherited(lineage, 'dataSource')?.value ?? resolution.modules.get(draft.module)?.dataSource;
  return { tables, copied: false, dataSources: [home ?? MAIN] };
}

function databaseRule(
  draft: Draft,
  { value, place }: NonNullable<ReturnType<typeof inherited<'databaseShard'>>>,
): ShardRule {
  const key = keyOf(draft, value.key, place);
  const late = key.find(({ name, sequence }) => sequence ?? ['id', 'createdAt'].includes(name));
  if (late) {
    const reason =
      'gets its value from the server that stores the record, so it cannot choose that server';
    throw new Refusal(within(place, 'key'), `${late.name} ${reason}`);
  }
  const { length } = value.dataSources;
  const rule = compileRule({
    ...value,
    place,
    key,
    count: takesCount(value.rule) ? length : undefined,
  });
  if (rule.count === length) return rule;
  throw new Refusal(
    within(place, 'dataSources'),
    `The rule makes ${rule.count ?? 0} shards, so name as many data sources`,
  );
}

/** The key's fields become immutable, since a record never moves. */
function keyOf(draft: Draft, given: string | readonly string[], rule: Place): Field[] {
  const place = within(rule, 'key');
  const names = [given].flat().flatMap((name) => {
    const relation = draft.relations.get(name);
    return relation?.onDelete ? keysOf(relation.join).map((key) => key.name) : name;
  });
  return [...new Set(names)].map((name) => {
    const field = draft.fields.get(name);
    if (!field)
      throw new Refusal(
        place,
        `${draft.name} has no field ${quote(name)}.${suggest(name, draft.fields.keys())}`,
      );
    const changes = field.builtIn
      ? !['id', 'createdAt', 'createdBy'].includes(name)
      : draft.declared.get(name)?.definition.compute;
    if (changes) throw new Refusal(place, `${name} can change, and a shard key must not`);
    if (!field.stored || field.encrypted || !KEY_FAMILIES.includes(typeOf(field).family))
      throw new Refusal(
        place,
        `A shard key is stored text, a whole or decimal number, a boolean or a date, and is not encrypted. ${name} is not such a field`,
      );
    if (!field.required && !field.sequence)
      throw new Refusal(place, `Every record needs a shard, so ${name} must have "required: true"`);
    field.immutable = true;
    return field;
  });
}

function bindingOf(draft: Draft, name: string, place: Place): Join {
  const relation = draft.relations.get(name);
  if (!relation?.onDelete)
    throw new Refusal(
      place,
      `${draft.name} has no many2one or one2one ${quote(name)} that holds its key.${suggest(name, draft.relations.keys())}`,
    );
  const [[key, reference] = [], ...more] = relation.join.pairs;
  const own = draft.fields.get(key?.name ?? '');
  if (
    !own?.required ||
    reference?.name !== 'id' ||
    more.length + relation.join.fromConstants.length + relation.join.toConstants.length > 0 ||
    relation.unenforced
  )
    throw new Refusal(
      place,
      `To bind by it, ${name} must have "required: true", point at an id, and keep its foreign key`,
    );
  own.immutable = true;
  return relation.join;
}
