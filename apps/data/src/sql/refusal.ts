import { databaseError } from '@orrery/service-kit';
import { z } from 'zod';

const refusalSchema = z.object({
  reason: z.enum(['stale', 'forbidden', 'outside_proxy', 'link', 'too_many', 'too_many_shards']),
  subject: z.string(),
  index: z.number().nullable(),
});

/** Why a statement undid itself. */
export type Refusal = z.output<typeof refusalSchema>;

export interface Guard {
  readonly reason: Refusal['reason'];
  /** A name from a definition, and never a caller's text. */
  readonly subject?: string;
  readonly when: string;
}

/** An expression that undoes its whole statement when the first of the guards applies to a row. */
export function compileGuards(guards: readonly Guard[], index = 'NULL'): string {
  const cases = guards.map(
    ({ reason, subject = '', when }) =>
      `WHEN ${when} THEN data.refuse('${reason}', '${subject}', ${index})`,
  );
  return `CASE ${cases.join(' ')} END`;
}

export function refusalOf(error: unknown): Refusal | undefined {
  const cause = databaseError(error);
  return cause?.code === 'OR001' ? refusalSchema.parse(JSON.parse(cause.message)) : undefined;
}
