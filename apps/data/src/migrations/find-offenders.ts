import { Problem } from '@orrery/contracts';
import type { Session } from '@orrery/service-kit';
import type { Cipher } from '../encryption/cipher.js';
import { toText } from '../tables/column-sql.js';
import { columnOf, TENANT } from '../tables/names.js';
import { scanTable, type Scan, type ScannedRow } from '../tables/scan-table.js';
import { survives } from './conversion.js';
import type { Rehearsal, RowCheck } from './migration.js';
import { MOST_NAMED, type Misfit, type Offender } from './misfit.js';
import { rehearse } from './rehearse-fill.js';
import { keyFromTexts } from './reshard.js';

/** Refuses a migration that stored rows do not fit, and names them. Their values stay with their tenants. */
export async function requireRowsFit(
  session: Session,
  cipher: Cipher,
  checks: readonly (RowCheck | Rehearsal)[],
): Promise<void> {
  const misfits: Misfit[] = [];
  for (const check of checks) {
    if ('lineup' in check) misfits.push(...(await rehearse(session, cipher, check)));
    else misfits.push({ ...check, found: await findOffenders(session, cipher, check) });
  }
  const errors = [];
  for (const { target, complaint, found } of misfits) {
    if (found.length === 0) continue;
    const offenders = found.slice(0, MOST_NAMED);
    const ids =
      offenders.map(({ id }) => id).join(', ') + (found.length > MOST_NAMED ? ' and more' : '');
    errors.push({
      field: target,
      code: 'existing_rows',
      message: `The records ${ids} ${complaint}`,
      offenders,
    });
  }
  if (errors.length === 0) return;
  const targets = [...new Set(errors.map(({ field }) => field))].join(', ');
  throw new Problem(
    'data_conflict',
    `Stored records do not fit the change to ${targets}. Nothing was changed`,
    { errors },
  );
}

async function findOffenders(
  session: Session,
  cipher: Cipher,
  check: RowCheck,
): Promise<Offender[]> {
  if ('where' in check) {
    const text = `SELECT ${TENANT} AS tenant, t.id::text AS id FROM ${check.table} t WHERE ${check.where} ORDER BY t.id LIMIT ${MOST_NAMED + 1}`;
    return (await session.client.query<Offender>(text)).rows;
  }

  const { scan, fits } = testOf(cipher, check);
  const offenders: Offender[] = [];
  for await (const rows of scanTable(session, scan)) {
    for (const row of rows) if (!fits(row)) offenders.push({ tenant: row.tenant, id: row.id });
    if (offenders.length > MOST_NAMED) break;
  }
  return offenders;
}

function testOf(
  cipher: Cipher,
  check: Exclude<RowCheck, { where: string }>,
): { scan: Scan; fits: (row: ScannedRow) => boolean } {
  const { table } = check;
  if ('key' in check) {
    return {
      scan: { table, select: check.oldKey.map((field) => toText(field, columnOf(field))) },
      fits: ({ id, values }) => check.fits(() => keyFromTexts(check.key, values), id),
    };
  }
  // The field type's own parser decides, so a migration accepts exactly what a write would.
  const { before, after } = check;
  const column = columnOf(before);
  return {
    scan: { table, select: [toText(before, column)], where: `${column} IS NOT NULL` },
    fits: ({ values: [stored] }) =>
      survives(before.encrypted ? cipher.open(stored ?? '') : (stored ?? ''), after),
  };
}
