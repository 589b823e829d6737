import { setTimeout as sleep } from 'node:timers/promises';
import { CHANNELS } from '@orrery/contracts';
import { createNotify } from '@orrery/notify';
import { notifyOptionsOf, type GivenSettings } from '@orrery/service-kit/settings';
import { examine, failed, ok, warning, type Finding, type Verdict } from './finding.js';
import { judgePort } from './judge-port.js';

type Broker = GivenSettings['broker'];

export function checkBrokers(settings: GivenSettings): Promise<Finding>[] {
  const used = new Set(CHANNELS.map((channel) => settings.notify.map[channel] ?? settings.broker));
  const checks = [...used].map((broker) =>
    examine(`broker ${broker}`, () => judge(broker, settings)),
  );
  const { managementUrl } = settings.rabbitmq;
  if (used.has('rabbitmq') && managementUrl)
    checks.push(
      examine(
        'rabbitmq management',
        () => judgePort(managementUrl),
        'Check ORRERY_RABBITMQ_MANAGEMENT_URL',
      ),
    );
  return checks;
}

async function judge(broker: Broker, settings: GivenSettings): Promise<Verdict> {
  if (broker === 'embedded') return ok('A schema of the database');
  const notify = await createNotify({
    ...notifyOptionsOf({ ...settings, broker, notify: { map: {}, createTopology: false } }),
    service: 'doctor',
  });
  try {
    while (notify.health().brokers[0]?.state === 'connecting') await sleep(25);
    const error = notify.health().brokers[0]?.error;
    if (error !== undefined)
      return failed(`${error}. Check the ORRERY_${broker.toUpperCase()}_ settings`);
    if (notify.capabilities().backlog) return ok('Connected');
    return broker === 'rocketmq'
      ? failed("Connected, but the services' broadcasts need ORRERY_ROCKETMQ_NAMESERVERS")
      : warning('Connected, but backlogs go unreported without ORRERY_RABBITMQ_MANAGEMENT_URL');
  } finally {
    await notify.close();
  }
}
