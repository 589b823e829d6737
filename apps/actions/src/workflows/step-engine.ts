import { Inject, Injectable } from '@nestjs/common';
import { Problem } from '@orrery/contracts';
import type { NodeOf, NodeType, Workflow } from '@orrery/model';
import { Database, inSpan, isContention, isOutage, LOGGER, type Logger } from '@orrery/service-kit';
import { Models } from '../models.js';
import { action, notification, service, subworkflow } from '../nodes/effect-nodes.js';
import { end, exclusive, join, parallel, timer } from '../nodes/flow-nodes.js';
import { human } from '../nodes/human-nodes.js';
import { Visit, type Decision, type NodeRunner, type NodeServices } from '../nodes/visit.js';
import { wait } from '../nodes/wait-node.js';
import { People } from '../people/people.js';
import { Records } from '../routines/records.js';
import { RoutineRunner } from '../routines/routine-runner.js';
import type { Instance, Token } from './instance.js';
import { Runs } from './runs.js';
import type { WorkOf } from './work.js';
import { WorkflowMetrics } from './workflow-metrics.js';

const RUNNERS: { [Type in NodeType]: NodeRunner<Type> } = {
  action,
  service,
  approval: human,
  form: human,
  exclusive,
  parallel,
  join,
  timer,
  wait,
  subworkflow,
  notification,
  end,
};

const DEFAULT_RETRIES = 3;
const [FIRST_BACKOFF_MS, LONGEST_BACKOFF_MS] = [1000, 3_600_000];

type StepWork = WorkOf<'run' | 'wake'>;

/** An event that comes twice, or late, finds its token moved on. */
const isFor = (work: StepWork, token: Token | undefined): token is Token =>
  work.kind === 'run'
    ? token?.state === 'ready' && token.attempt === work.attempt
    : token?.state === 'waiting';

/** Our own dependencies being away is no failure of the step. Its event is simply delivered again. */
export const isPassing = (error: unknown): boolean =>
  isOutage(error) ||
  isContention(error) ||
  (error instanceof Problem && error.code === 'unavailable');

export function describeFailure(error: unknown): string {
  const fields =
    error instanceof Problem
      ? (error.extras.errors ?? []).map(({ field, message }) => `${field}: ${message}`)
      : [];
  return [error instanceof Error ? error.message : String(error), ...fields]
    .join('. ')
    .slice(0, 2000);
}

/** Runs one step: the node decides without a lock, and its decision is carried out under the instance's. */
@Injectable()
export class StepEngine implements NodeServices {
  constructor(
    readonly database: Database,
    readonly models: Models,
    readonly records: Records,
    readonly people: People,
    readonly routines: RoutineRunner,
    readonly runs: Runs,
    private readonly metrics: WorkflowMetrics,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  async handle(work: StepWork): Promise<void> {
    const instance = await this.runs.load(work.instance);
    const token = instance?.progress.tokens.find(({ id }) => id === work.token);
    if (!instance || !isFor(work, token)) return;

    const workflow = await this.runs.workflowOf(instance);
    const carryOut = (decision: Decision): Promise<unknown> =>
      this.runs.change(instance, (run) => {
        const current = run.token(work.token);
        return isFor(work, current) ? decision(run, current) : undefined;
      });
    const step = async (): Promise<void> => {
      const node = workflow?.nodes.get(token.node);
      if (!workflow || !node)
        throw new Problem(
          'wrong_state',
          `The node ${token.node} no longer fits the models, as they have changed since this instance began`,
        );
      await carryOut(await this.decide<NodeType>(work, instance, workflow, node, token));
    };
    const attributes = {
      'orrery.workflow.name': instance.workflow,
      'orrery.workflow.instance': instance.id,
      'orrery.workflow.node': token.node,
    };
    const measured = this.metrics.startStep(instance.workflow);
    try {
      await inSpan(`step ${instance.workflow} ${token.node}`, { attributes }, step);
      measured('success');
    } catch (error) {
      if (isPassing(error)) throw error;
      measured('error');
      const traceId = instance.progress.traceparent?.split('-')[1];
      this.logger.warn(
        {
          traceId,
          workflow: instance.workflow,
          instance: instance.id,
          node: token.node,
          err: error,
        },
        'A workflow step failed',
      );
      await carryOut(afterFailure(workflow, describeFailure(error), work));
    }
  }

  private decide<Type extends NodeType>(
    work: StepWork,
    instance: Instance,
    workflow: Workflow,
    node: NodeOf<Type>,
    token: Token,
  ): Decision | Promise<Decision> {
    const [runner, visit] = [RUNNERS[node.type], new Visit(this, instance, workflow, node, token)];
    return work.kind === 'run'
      ? runner.start(visit)
      : (runner.wake?.(visit, work.reason) ?? (() => undefined));
  }
}

/** Tries again with growing pauses, then takes the node's `onError`, or else waits for an operator. */
function afterFailure(workflow: Workflow | undefined, error: string, work: StepWork): Decision {
  return async (run, token) => {
    const definition = workflow?.definition.nodes[token.node];
    const {
      retries = DEFAULT_RETRIES,
      onError,
    }: { retries?: number | undefined; onError?: string | undefined; type?: string } =
      definition ?? {};
    if (work.kind === 'run' && token.failures < retries) {
      run.log({ event: 'retrying', node: token.node, error });
      await run.retryAt(
        token,
        new Date(
          Date.now() + Math.min(FIRST_BACKOFF_MS * 2 ** token.failures++, LONGEST_BACKOFF_MS),
        ),
      );
    } else if (onError !== undefined) {
      await run.leave(token, [onError], { result: { error }, facts: { outcome: 'error', error } });
    } else {
      await run.withdraw(token);
      run.fail(token, error);
    }
  };
}
