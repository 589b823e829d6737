import { invalid } from '@orrery/contracts';
import type { Model } from '@orrery/model';
import type { Sql } from '@orrery/service-kit';
import { refusalOf } from '../sql/refusal.js';
import { tableOf } from '../tables/names.js';

/** By server and shard. A migration gives new models, so nothing here outlives its table. */
const known = new WeakMap<Model, Set<string>>();

/** Makes the partitions that a rule without a count lacks, in the caller's transaction if there is one. */
export async function requirePartitions(
  sql: Sql,
  server: string,
  model: Model,
  shards: Iterable<number>,
): Promise<void> {
  const existing = known.get(model.base) ?? new Set();
  known.set(model.base, existing);
  for (const shard of new Set(shards)) {
    if (existing.has(`${server} ${shard}`)) continue;
    const [row] = await sql
      .query<{ stays: boolean }>('SELECT data.add_partition($1::text::regclass, $2) AS stays', [
        tableOf(model),
        shard,
      ])
      .catch((error: unknown) => {
        if (refusalOf(error)?.reason !== 'too_many_shards') throw error;
        const field = model.placement.tables?.key[0]?.name ?? '';
        throw invalid([
          {
            field,
            code: 'range',
            message:
              'The model has records in 600 months, and takes no other than this and the next',
          },
        ]);
      });
    if (row?.stays) existing.add(`${server} ${shard}`);
  }
}
