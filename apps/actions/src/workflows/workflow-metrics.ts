import { Injectable } from '@nestjs/common';
import { Database, scrapedGauge } from '@orrery/service-kit';
import { Counter, Histogram, Registry } from 'prom-client';
import { Models } from '../models.js';

/** `$1` names the applied workflows, so that one with nothing under way shows a true zero. */
const INSTANCES = `SELECT workflow, state, sum(n)::float8 AS value FROM (
    SELECT workflow, state, count(*) AS n FROM actions.instances WHERE state IN ('running', 'failed') GROUP BY 1, 2
    UNION ALL SELECT workflow, state, 0 FROM unnest($1::text[]) workflow, unnest('{running,failed}'::text[]) state
  ) counts GROUP BY 1, 2`;

const tasksWhere = (condition: string): string => `SELECT workflow, sum(n)::float8 AS value FROM (
    SELECT workflow, 1 AS n FROM actions.tasks JOIN actions.instances ON instances.id = instance_id
    WHERE tasks.state = 'open' AND ${condition}
    UNION ALL SELECT unnest($1::text[]), 0
  ) counts GROUP BY 1`;

interface Count {
  readonly workflow: string;
  readonly value: number;
}

@Injectable()
export class WorkflowMetrics {
  private readonly durations: Histogram;
  private readonly failures: Counter;

  constructor(registry: Registry, database: Database, models: Models) {
    const applied = (): string[] => [...models.catalog.workflows.keys()];
    const failures: Counter = new Counter({
      name: 'orrery_workflow_failed_steps_total',
      help: 'Tries of a step that failed, whether or not another follows.',
      labelNames: ['workflow'],
      registers: [registry],
      // A series that began at 1 would hide the first failure from `increase`.
      collect() {
        for (const workflow of applied()) failures.inc({ workflow }, 0);
      },
    });
    this.failures = failures;
    this.durations = new Histogram({
      name: 'orrery_workflow_step_duration_seconds',
      help: 'Time to run one try of a step.',
      labelNames: ['workflow', 'outcome'],
      buckets: [0.005, 0.025, 0.1, 0.25, 1, 2.5, 10, 60],
      registers: [registry],
    });

    scrapedGauge(
      registry,
      {
        name: 'orrery_workflow_instances',
        help: 'Instances that run, or have failed and wait for an operator.',
        labelNames: ['workflow', 'state'],
      },
      () => database.query<Count & { state: string }>(INSTANCES, [applied()]),
    );
    const tasks = (name: string, help: string, condition: string): void =>
      scrapedGauge(registry, { name, help, labelNames: ['workflow'] }, () =>
        database.query<Count>(tasksWhere(condition), [applied()]),
      );
    tasks('orrery_workflow_open_tasks', 'Tasks that wait for a person.', 'true');
    tasks('orrery_workflow_overdue_tasks', 'Open tasks past their due time.', 'due_at < now()');
  }

  /** Returns what to call when the step is done. */
  startStep(workflow: string): (outcome: 'success' | 'error') => void {
    const stop = this.durations.startTimer({ workflow });
    return (outcome) => {
      stop({ outcome });
      if (outcome === 'error') this.failures.inc({ workflow });
    };
  }
}
