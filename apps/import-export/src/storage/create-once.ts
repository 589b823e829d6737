import { Problem, type Identity, type Once } from '@orrery/contracts';
import type { Sql } from '@orrery/service-kit';

/** In a transaction: gives the id of what `create` makes, or of what it made when this key was first used. */
export async function createOnce(
  sql: Sql,
  { tenant, id: owner }: Identity,
  once: Once | undefined,
  create: () => Promise<string>,
): Promise<string> {
  if (!once) return create();
  const row = [tenant, owner, once.key];
  const [first] = await sql.query<{ fingerprint: string; answer: string }>(
    `INSERT INTO import_export.idempotency AS known (tenant, owner, key, fingerprint, answer) VALUES ($1, $2, $3, $4, '')
     ON CONFLICT (tenant, owner, key) DO UPDATE SET answer = known.answer RETURNING fingerprint, answer`,
    [...row, once.fingerprint],
  );
  if (first?.fingerprint !== once.fingerprint) {
    throw new Problem(
      'idempotency_key_reused',
      'This Idempotency-Key was used for a different request. Use a new key for each',
    );
  }
  if (first.answer !== '') return first.answer;

  const id = await create();
  await sql.query(
    'UPDATE import_export.idempotency SET answer = $4 WHERE tenant = $1 AND owner = $2 AND key = $3',
    [...row, id],
  );
  return id;
}
