import { invalid } from '@orrery/contracts';
import { ALWAYS, NEVER, type Model, type Relation, type Values } from '@orrery/model';
import { readStored } from '../query/read-stored.js';
import { and } from '../sql/statement.js';
import type { Work } from '../work.js';
import { missingTarget } from '../writes/write-errors.js';

/** A record that a relation is about to point at, and where the request named it. */
export interface Candidate {
  readonly id: string;
  readonly path: string;
}

/** Refuses records that do not exist, that the caller may not read, or that lie outside the domain. */
export async function requireLinkable(
  work: Work,
  relation: Relation,
  candidates: readonly Candidate[],
  { domain = true } = {},
): Promise<void> {
  if (candidates.length === 0) return;
  const target = work.source(
    relation.target,
    candidates.map(({ id }) => id),
  );
  const found = new Set<string>();
  if (work.caller.policy.on(relation.target).rows('read') !== NEVER) {
    const within = domain ? relation.domain?.condition : undefined;
    const where = and([
      target.readable(),
      target.hasId(candidates.map(({ id }) => id)),
      target.holds(within ?? ALWAYS),
    ]);
    const text = `SELECT ${target.id}::text AS id FROM ${target.table} WHERE ${where} ${target.keptFromDeletion}`;
    for (const { id } of await work.query<{ id: string }>(target, text)) found.add(id);
  }
  const missing = candidates.filter(({ id }) => !found.has(id));
  if (missing.length > 0) throw invalid(missing.map(({ path }) => missingTarget(relation, path)));
}

/** The values by which each of these records is joined. */
export async function joinValuesOf(
  work: Work,
  relation: Relation,
  ids: readonly string[],
): Promise<Map<string, Values>> {
  const byId = (relation.onward ?? relation.join).pairs.every(([, { name }]) => name === 'id');
  return byId ? new Map(ids.map((id) => [id, { id }])) : readStored(work, relation.target, ids);
}

/** The related records that the caller can see. A replaced list leaves the others alone. */
export async function relatedIds(
  work: Work,
  relation: Relation,
  owner: { model: Model; id: string },
): Promise<string[]> {
  const source = work.source(owner.model, [owner.id]);
  const { target, rows } = source.follow(relation);
  const [row] = await work.query<{ ids: string[] }>(
    source,
    `SELECT ARRAY(SELECT ${target.id}::text ${rows} ORDER BY ${target.id}) AS ids
     FROM ${source.table} WHERE ${and([source.existing(), source.hasId([owner.id])])}`,
  );
  return row?.ids ?? [];
}

/** The rows of a many2many's link model that join the owner to these records. */
export async function linkIds(
  work: Work,
  { join, onward = join }: Relation,
  ownerId: string,
  targetIds: readonly string[],
): Promise<string[]> {
  if (targetIds.length === 0) return [];
  const owner = work.asModule.source(join.from, [ownerId]);
  const link = owner.along(join, owner.policy);
  const target = link.along(onward, owner.policy);
  const where = and([
    ...[owner, link, target].map((source) => source.existing()),
    owner.hasId([ownerId]),
    target.hasId(targetIds),
    owner.joins(join, link),
    link.joins(onward, target),
  ]);
  const text = `SELECT ${link.id}::text AS id FROM ${owner.table}, ${link.table}, ${target.table} WHERE ${where}`;
  return (await work.query<{ id: string }>(owner, text)).map(({ id }) => id);
}
