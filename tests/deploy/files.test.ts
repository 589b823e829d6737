import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SERVICE_NAMES } from '@orrery/contracts';
import { loadSettings, VARIABLES } from '@orrery/service-kit';
import { notifyOptionsOf } from '@orrery/service-kit/settings';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { run } from '../infra/run.mjs';
import { install, validators } from '../infra/tools.mjs';
import { ROOT } from '../support/orrery.js';
import { deployed } from './support/programs.js';

await install(['prometheus', 'validators']);
const COMPOSE = join(ROOT, 'docker-compose.yml');
const readYaml = (file) => parse(readFileSync(file, 'utf8'), { merge: true });
const alerts = readYaml(deployed('prometheus/alerts.yml')).groups.flatMap(({ rules }) => rules);
const { services } = readYaml(COMPOSE);

test.each([
  ['check', 'config', 'prometheus.yml'],
  ['check', 'rules', 'alerts.yml'],
  ['test', 'rules', 'alerts.test.yml'],
])('promtool %s %s passes', async (verb, noun, file) => {
  expect(await run(['promtool', verb, noun, deployed(`prometheus/${file}`)])).toContain('SUCCESS');
});

test('each alert has a runbook, and a test in which it fires', () => {
  const names = alerts.map(({ alert }) => alert);
  const runbooks = readFileSync(join(ROOT, 'docs/runbooks.md'), 'utf8');
  expect(runbooks.match(/(?<=^## )Orrery\w+/gm)).toEqual(names);
  const fired = readYaml(deployed('prometheus/alerts.test.yml'))
    .tests.flatMap((each) => each.alert_rule_test)
    .filter((each) => each.exp_alerts.length > 0);
  expect(fired.map(({ alertname }) => alertname)).toEqual(names);
});

test('the compose file fits its schema, and what it mounts exists', async () => {
  const validate = await validators();
  expect(
    await validate('check-jsonschema', '--builtin-schema', 'vendor.compose-spec', COMPOSE),
  ).toContain('ok');
  const mounted = Object.values(services).flatMap(({ volumes = [] }) =>
    volumes.filter((each) => each.startsWith('.')),
  );
  expect(mounted.map((each) => existsSync(join(ROOT, each.split(':')[0])))).toEqual([
    true,
    true,
    true,
  ]);
});

test.each(['kafka', 'rabbitmq', 'rocketmq'])(
  'the compose file has valid settings for the profile %s',
  (broker) => {
    expect(services[broker].profiles).toEqual([broker]);
    const given = {
      ORRERY_BROKER: broker,
      ORRERY_SECRET: 'secret',
      ORRERY_ADMIN_PASSWORD: 'password',
    };
    const fill = (text) =>
      text.replace(/\$\{(\w+):[-?](.*?)\}/g, (_, name, otherwise) => given[name] ?? otherwise);
    for (const name of SERVICE_NAMES) {
      const { command, environment } = services[name];
      const ours = Object.entries(environment).filter(([variable]) =>
        variable.startsWith('ORRERY_'),
      );
      expect(command).toEqual(['serve', name]);
      expect(Object.values(VARIABLES)).toEqual(
        expect.arrayContaining(ours.map(([variable]) => variable)),
      );
      const settings = loadSettings(
        Object.fromEntries(ours.map(([variable, text]) => [variable, fill(text)])),
      );
      expect(Object.keys(notifyOptionsOf(settings).brokers)).toEqual([broker]);
    }
  },
);
