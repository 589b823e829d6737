import { choice, dashboard, graph } from './parts.js';
import { deployment } from './promql.js';

const INSTANCES = 'orrery_workflow_instances';
const STEPS = 'orrery_workflow_step_duration_seconds';
const JOBS = 'orrery_job_duration_seconds';
const chosen = deployment.where('workflow=~"$workflow"');
const perWorkflow = (expr: string): Record<string, string> => ({ '{{workflow}}': expr });

export const work = dashboard(
  'work',
  'Workflows and imports',
  [choice('workflow', 'Workflow', deployment.series(INSTANCES))],
  {
    Workflows: [
      graph(
        'Running instances',
        'short',
        perWorkflow(chosen.where('state="running"').max(INSTANCES, 'workflow')),
      ),
      graph(
        'Failed instances',
        'short',
        perWorkflow(chosen.where('state="failed"').max(INSTANCES, 'workflow')),
        'Each waits for an operator to retry or cancel it.',
      ),
      graph('Tasks', 'short', {
        '{{workflow}} open': chosen.max('orrery_workflow_open_tasks', 'workflow'),
        '{{workflow}} overdue': chosen.max('orrery_workflow_overdue_tasks', 'workflow'),
      }),
      graph('Steps', 'ops', perWorkflow(chosen.rate(`${STEPS}_count`, 'workflow'))),
      graph(
        'Failed steps',
        'ops',
        perWorkflow(chosen.rate('orrery_workflow_failed_steps_total', 'workflow')),
      ),
      graph(
        'Step time, 99th percentile',
        's',
        perWorkflow(chosen.quantile(0.99, STEPS, 'workflow')),
      ),
    ],
    'Imports and exports': [
      graph(
        'Rows',
        'rowsps',
        {
          '{{outcome}}': deployment.rate('orrery_import_rows_total', 'outcome'),
          exported: deployment.rate('orrery_export_rows_total'),
        },
        'Counted when their job ends.',
      ),
      graph('Jobs ended', 'ops', {
        '{{kind}} {{state}}': deployment.rate(`${JOBS}_count`, 'kind, state'),
      }),
      graph('Job duration, 95th percentile', 's', {
        '{{kind}}': deployment.quantile(0.95, JOBS, 'kind'),
      }),
    ],
  },
);
