import type { Sql } from '@orrery/service-kit';

export interface Notice {
  readonly kind: 'task' | 'reminder' | 'overdue' | 'workflow' | 'message' | 'job';
  readonly title: string;
  readonly message?: string | undefined;
  readonly workflow?: string;
  readonly instanceId?: string;
  readonly taskId?: string;
  readonly jobId?: string;
}

export async function notify(
  sql: Sql,
  tenant: string,
  users: readonly string[],
  notice: Notice,
): Promise<void> {
  await sql.query(
    'INSERT INTO actions.notifications (tenant, user_id, notice) SELECT $1, unnest($2::text[]), $3',
    [tenant, users, JSON.stringify(notice)],
  );
}
