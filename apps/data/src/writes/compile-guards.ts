import { Policy } from '@orrery/access';
import { ALWAYS, keysOf, NEVER, type Condition, type Relation } from '@orrery/model';
import type { Guard } from '../sql/refusal.js';
import { Source } from '../sql/source.js';
import { and } from '../sql/statement.js';

/** A write may not leave its row where the caller could not have written it. */
export function placementGuards(row: Source, writable: Condition): Guard[] {
  const guard = (reason: Guard['reason'], condition: Condition = ALWAYS): Guard[] =>
    condition === ALWAYS ? [] : [{ reason, when: `(${row.holds(condition)}) IS NOT TRUE` }];
  return [...guard('forbidden', writable), ...guard('outside_proxy', row.model.filter)];
}

export interface LinkScope {
  /** Whether a relation's key was written at all. */
  readonly changed: (key: string) => boolean;
  /** Whether the caller chose it, and so must be able to read what it points at. */
  readonly chosen: (key: string) => boolean;
  /** The row before an update. A key that keeps its value is not judged again. */
  readonly before?: Source;
  /** It chooses nothing, so no domain limits it, and a target that nothing held may be gone. */
  readonly isRestore?: boolean;
}

/** What a foreign key cannot check about the records that a row points at. */
export function linkGuards(
  row: Source,
  { changed, chosen, before, isRestore }: LinkScope,
): Guard[] {
  return [...row.model.relations.values()].flatMap((declared): Guard[] => {
    if (isRestore && declared.unenforced) return [];
    const relation = isRestore ? { ...declared, domain: undefined } : declared;
    const keys = relation.onDelete ? keysOf(relation.join) : [];
    if (!keys.some(({ name }) => changed(name))) return [];
    const policy = keys.some(({ name }) => chosen(name)) ? row.policy : Policy.UNRESTRICTED;
    if (!needsGuard(relation, policy)) return [];

    const near = row.unrestricted;
    const values = (source: Source): string =>
      keys.map((key) => source.unrestricted.value(key)).join(', ');
    const when = and([
      ...relation.join.pairs.map(([key]) => `${near.value(key)} IS NOT NULL`),
      near.hasValues(relation.join.fromConstants),
      ...(before ? [`ROW(${values(near)}) IS DISTINCT FROM ROW(${values(before)})`] : []),
      `NOT ${compileTargetExists(near, relation, policy)}`,
    ]);
    return [{ reason: 'link', subject: relation.name, when }];
  });
}

function needsGuard({ target, domain, join, unenforced }: Relation, policy: Policy): boolean {
  const hasConstants = join.fromConstants.length + join.toConstants.length > 0;
  return (
    target.softDelete ||
    hasConstants ||
    unenforced === true ||
    domain !== undefined ||
    !seesEveryKey(policy, { target, join })
  );
}

function seesEveryKey(
  policy: Policy,
  { target, join }: Pick<Relation, 'target' | 'join'>,
): boolean {
  const access = policy.on(target);
  return (
    access.rows('read') === ALWAYS &&
    join.pairs.every(([, key]) => access.shown(key.name) === ALWAYS)
  );
}

/** The lock keeps the target from being deleted until this write commits, as a foreign key's would. */
function compileTargetExists(near: Source, relation: Relation, policy: Policy): string {
  if (policy.on(relation.target).rows('read') === NEVER) return 'FALSE';
  const matches = (target: Source): string =>
    and([
      near.joins(relation.join, target),
      target.readable(),
      target.holds(relation.domain?.condition ?? ALWAYS),
    ]);
  const target = near.along(relation.join, policy);
  const exists = `EXISTS (SELECT FROM ${target.table} WHERE ${matches(target)} ${target.keptFromDeletion})`;
  if (relation.target !== near.model.base) return exists;

  // A statement does not find the row that it has just written, which may point at itself.
  const itself = new Source(near.statement, relation.target, policy, near.alias);
  return `((${matches(itself)}) IS TRUE OR ${exists})`;
}
