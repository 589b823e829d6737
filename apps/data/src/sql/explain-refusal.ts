import { Problem } from '@orrery/contracts';
import type { Catalog } from '@orrery/model';
import { databaseError } from '@orrery/service-kit';
import { dataSourcesOf } from '../servers/servers.service.js';
import { MAX_EXPANDED_RECORDS } from './compile-record.js';
import { refusalOf } from './refusal.js';

/** A missing table, column or schema. */
const UNMIGRATED = ['42P01', '42703', '3F000'];

/** Whether a server is in the midst of a migration, or has yet to catch up with one. */
export const awaitsMigration = (error: unknown, catalog: Catalog): boolean =>
  refusalOf(error)?.reason === 'stale' ||
  (UNMIGRATED.includes(databaseError(error)?.code ?? '') && dataSourcesOf(catalog).length > 1);

/** Turns what PostgreSQL refused of any read or write into a problem, where the caller can act on it. */
export function explainRefusal(error: unknown, catalog: Catalog): unknown {
  const [refusal, code = ''] = [refusalOf(error), databaseError(error)?.code];
  if (refusal?.reason === 'too_many') {
    return new Problem(
      'result_too_large',
      `A record has too many ${refusal.subject} to expand: the limit is ${MAX_EXPANDED_RECORDS}. List them with a filter`,
    );
  }
  if (awaitsMigration(error, catalog))
    return new Problem(
      'unavailable',
      'A data source is catching up with a migration. Try again',
      {},
      { cause: error },
    );
  if (code === '22003')
    return new Problem('result_too_large', 'A result is out of the range of its type');
  return code.startsWith('54')
    ? new Problem('result_too_large', 'The query or its answer is too large. Ask for less')
    : error;
}
