import type { Join, Model, Referrer } from '../model.js';
import { within, type Draft, type Place, type Resolution } from '../resolve/resolution.js';
import { isBinding, isSharded, MAIN } from './placement.js';

/** Reports what PostgreSQL could not enforce for a model, given where it and the others are kept. */
export function checkPlacement(resolution: Resolution, draft: Draft): void {
  for (const referrer of draft.referrers) {
    const fault = faultOf(referrer);
    if (fault) resolution.report(placeOf(resolution, referrer.join), fault);
  }
  if (draft.internal || !isSharded(draft)) return;

  const { tables, databases, boundTo } = draft.placement;
  const key = boundTo?.pairs.map(([field]) => field) ?? [
    ...(databases?.key ?? []),
    ...(tables?.key ?? []),
  ];
  for (const { fields } of draft.indexes.filter(({ unique }) => unique)) {
    const lacking = [...new Set(key.map(({ name }) => name))].filter(
      (name) => !fields.includes(name),
    );
    if (lacking.length === 0) continue;
    resolution.report(
      (fields.length === 1 && draft.declared.get(fields[0] ?? '')) ||
        within(draft.place, 'indexes'),
      `${fields.join(' and ')} cannot be unique, because two records with one value could be in different shards, and PostgreSQL checks each shard alone. Make it unique together with ${lacking.join(' and ')}`,
    );
  }
  for (const { name, sequence } of databases ? draft.fields.values() : []) {
    const reason =
      'A gapless counter commits with its record, which one counter cannot do on several servers';
    if (sequence?.gapless) resolution.report(draft.declared.get(name) ?? draft.place, reason);
  }
}

function faultOf({ join, onDelete }: Referrer): string | undefined {
  const { from, to } = join;
  const reason = obstacleTo(join);
  if (reason)
    return `PostgreSQL cannot enforce this relation, because ${reason}. Add "foreignKey: false" to have it checked on write only`;
  if (to.placement.copied && onDelete !== 'restrict' && !from.internal && !isOnlyOn(from, MAIN))
    return `A delete of a ${to.name} cannot change records on other servers, so onDelete must be restrict`;
  return undefined;
}

function obstacleTo(join: Join): string | undefined {
  const { from, to } = join;
  if (isSharded(to)) {
    const isBound = from.placement.boundTo?.to === to && isBinding(join);
    return isBound
      ? undefined
      : `${to.name} is sharded, and this record is not bound to the one that it points at`;
  }
  if (to.placement.copied) return undefined;
  if (from.placement.copied)
    return `${to.name} is not copied to every server, as the record that points at it is`;
  return isOnlyOn(from, to.placement.dataSources[0])
    ? undefined
    : `${to.name} is on another server`;
}

const isOnlyOn = ({ placement: { dataSources } }: Model, server: string | undefined): boolean =>
  dataSources.every((name) => name === server);

/** Where the relation behind a join was declared. */
function placeOf({ drafts }: Resolution, { from, pairs }: Join): Place {
  const holder = drafts.get(from.name);
  const relation = [...from.relations.values()].find(
    ({ join, onDelete }) => onDelete && join.pairs[0]?.[0] === pairs[0]?.[0],
  );
  return (
    holder?.declared.get(relation?.name ?? '') ??
    holder?.place ?? { module: from.module, path: 'models' }
  );
}
