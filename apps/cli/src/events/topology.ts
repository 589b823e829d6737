import {
  AUDIT_TOPIC,
  JOB_EVENTS,
  MODULE_APPLIED,
  ROLES_GROUP,
  TRIGGERS_GROUP,
  WORKFLOW_WORK,
} from '@orrery/contracts';
import { resolveModules, workflowTopics, type ModuleDefinition } from '@orrery/model';
import { describeTopology, type TopologyRequest } from '@orrery/notify';
import { loadSettings, notifyOptionsOf } from '@orrery/service-kit/settings';
import { connect } from '../connect.js';
import { loadModule } from '../modules/load-module.js';
import { CommandError, print, type OutputOptions } from '../output.js';

export interface TopologyOptions extends OutputOptions {
  readonly topic?: readonly string[];
  readonly group?: readonly string[];
}

/** What must exist does not depend on where the brokers are, so it can be asked before they do. */
const NOWHERE = '127.0.0.1:1';
const ADDRESSES = {
  databaseUrl: `postgres://${NOWHERE}/`,
  kafka: { brokers: [NOWHERE] },
  rabbitmq: { url: `amqp://${NOWHERE}` },
  rocketmq: { endpoints: NOWHERE },
};

export async function topology(paths: readonly string[], options: TopologyOptions): Promise<void> {
  const settings = loadSettings();
  const loaded = await Promise.all((paths.length > 0 ? paths : settings.modules).map(loadModule));
  const definitions = [
    ...loaded.map(({ definition }) => definition),
    ...(paths.length > 0 ? [] : await runningModules()),
  ];
  const workflows = workflowTopics(resolveModules(definitions).catalog);
  const request: TopologyRequest = {
    topics: [
      { topic: AUDIT_TOPIC, channel: 'logger' },
      ...definitions.flatMap(recordTopics),
      ...workflows.published.keys(),
      ...(options.topic ?? []),
    ],
    groups: [
      {
        channel: 'system',
        topic: MODULE_APPLIED.topic,
        group: ROLES_GROUP,
        consumerType: 'orderly',
      },
      { channel: 'system', ...WORKFLOW_WORK },
      { channel: 'system', topic: JOB_EVENTS.topic, group: JOB_EVENTS.workers },
      { channel: 'system', topic: JOB_EVENTS.topic, group: JOB_EVENTS.notifiers },
      ...workflows.heard.map((topic) => ({
        topic,
        group: TRIGGERS_GROUP,
        consumerType: 'orderly' as const,
      })),
      ...(options.group ?? []).map(parseGroup),
    ],
  };

  const brokers = await describeTopology(
    {
      ...notifyOptionsOf({
        ...settings,
        databaseUrl: ADDRESSES.databaseUrl,
        kafka: { ...settings.kafka, ...ADDRESSES.kafka },
        rabbitmq: { ...settings.rabbitmq, ...ADDRESSES.rabbitmq },
        rocketmq: { ...settings.rocketmq, ...ADDRESSES.rocketmq },
      }),
      service: 'orrery',
    },
    request,
  );
  print(options, { brokers }, () =>
    brokers.flatMap(({ broker, items }) => [
      `${broker}:`,
      ...items.map(({ kind, name, settings: given }) => {
        const details = Object.entries(given).map(([key, value]) => `${key}=${String(value)}`);
        return `  ${[kind.padEnd(8), name, ...details].join('  ')}`;
      }),
    ]),
  );
}

const recordTopics = ({ name: module, models }: ModuleDefinition): string[] =>
  Object.entries(models).flatMap(([name, { abstract, proxy }]) =>
    abstract || proxy !== undefined ? [] : [`${module}.${name}`],
  );

function parseGroup(text: string): NonNullable<TopologyRequest['groups']>[number] {
  const [, group, topic, orderly] = /^([^=]+)=([^:]+)(:orderly)?$/.exec(text) ?? [];
  if (!group || !topic)
    throw new CommandError(`--group ${text}: write GROUP=TOPIC or GROUP=TOPIC:orderly.`);
  return { group, topic, consumerType: orderly ? 'orderly' : 'concurrent' };
}

async function runningModules(): Promise<ModuleDefinition[]> {
  try {
    const client = await connect({});
    const { items } = await client.request<{ items: { name: string }[] }>('GET', '/api/modules');
    const modules = items.map(({ name }) =>
      client.request<{ definition: ModuleDefinition }>('GET', `/api/modules/${name}`),
    );
    return (await Promise.all(modules)).map(({ definition }) => definition);
  } catch (error) {
    console.error(
      `The running modules are left out. ${error instanceof Error ? error.message : ''}`,
    );
    return [];
  }
}
