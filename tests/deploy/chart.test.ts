import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { SERVICE_NAMES } from '@orrery/contracts';
import { loadSettings, VARIABLES } from '@orrery/service-kit';
import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { run } from '../infra/run.mjs';
import { install, validators } from '../infra/tools.mjs';
import { CHART, envOf, podOf, render, runHelm } from './support/helm.js';
import { deployed, workshop } from './support/programs.js';

await install(['helm', 'validators', 'prometheus']);
const [validate, { write }] = [await validators(), await workshop()];
const EVERY_OPTION = join(import.meta.dirname, 'every-option.values.yaml');
const WITH_OPERATOR = ['--api-versions', 'monitoring.coreos.com/v1'];
const shipped = readdirSync(CHART).filter((file) => /^values.*\.yaml$/.test(file));
const files = [...shipped.map((file) => join(CHART, file)), EVERY_OPTION];

const strictly = async (text) =>
  validate('kubernetes-validate', '--strict', await write('rendered.yaml', text));

test('there is a values file for each broker', () => {
  expect(shipped).toEqual([
    'values-kafka.yaml',
    'values-rabbitmq.yaml',
    'values-rocketmq.yaml',
    'values.yaml',
  ]);
});

describe.each(files.map((file) => [basename(file), file]))('with %s', async (_, file) => {
  const { text, objects, ofKind } = await render({ files: [file] });
  const workloads = [...ofKind('Deployment'), ...ofKind('Job')];

  test('the chart passes its lint, and each object its strict schema', async () => {
    expect(await runHelm('lint', '--strict', CHART, '--values', file)).toContain(
      '0 chart(s) failed',
    );
    expect((await strictly(text)).match(/^INFO .* passed for resource /gm)).toHaveLength(
      objects.length,
    );
  });

  test('each service has a Deployment, a Service, a disruption budget, and replicas or an autoscaler', () => {
    const namesOf = (found) => found.map(({ metadata }) => metadata.name).sort();
    const names = SERVICE_NAMES.map((name) => `orrery-${name}`).sort();
    for (const kind of ['Deployment', 'Service', 'PodDisruptionBudget'])
      expect(namesOf(ofKind(kind))).toEqual(names);
    const fixed = ofKind('Deployment').filter(({ spec }) => 'replicas' in spec);
    expect(namesOf([...fixed, ...ofKind('HorizontalPodAutoscaler')])).toEqual(names);
  });

  test('every container has resources and a plain user on a read-only disk, and each that serves has probes', () => {
    for (const pod of workloads.map(podOf)) {
      for (const container of [...pod.containers, ...(pod.initContainers ?? [])]) {
        expect(container).toMatchObject({
          resources: {
            requests: { cpu: expect.any(String), memory: expect.any(String) },
            limits: { memory: expect.any(String) },
          },
          securityContext: {
            runAsNonRoot: true,
            runAsUser: 1000,
            readOnlyRootFilesystem: true,
            allowPrivilegeEscalation: false,
          },
        });
        for (const { name } of container.volumeMounts)
          expect(pod.volumes).toContainEqual(expect.objectContaining({ name }));
      }
    }
    for (const container of ofKind('Deployment').flatMap((each) => podOf(each).containers)) {
      expect(container).toMatchObject({
        startupProbe: { httpGet: { path: '/healthz' } },
        livenessProbe: { httpGet: { path: '/healthz' } },
        readinessProbe: { httpGet: { path: '/readyz' } },
      });
    }
  });

  test('the product knows and accepts every setting', () => {
    for (const env of workloads.map(envOf)) {
      const ours = Object.keys(env).filter((name) => name.startsWith('ORRERY_'));
      expect(Object.values(VARIABLES)).toEqual(expect.arrayContaining(ours));
      expect(loadSettings(env).broker).toBe(/values-(\w+)/.exec(file)?.[1] ?? 'embedded');
    }
  });
});

test('the schema check refuses a misspelt key', async () => {
  const [deployment] = (await render()).ofKind('Deployment');
  await expect(
    strictly(stringify(deployment).replace('readinessProbe', 'readynessProbe')),
  ).rejects.toThrow('readynessProbe');
});

test.each([
  [{ broker: 'kafak' }, 'broker'],
  [{ services: { gatway: {} } }, 'gatway'],
  [{ existingSecret: '' }, 'existingSecret'],
  [{ secrets: { ORRERY_SECRET: 'x' } }, 'ORRERY_DATABASE_URL'],
  [{ modules: [{ name: 'sales' }] }, 'modules'],
  [{ ingress: { enabled: true } }, 'ingress.host'],
  [{ defaults: { autoscaling: { minReplicas: 5 } } }, 'minReplicas'],
])('the values %j are refused', async (values, named) => {
  await expect(render({ values })).rejects.toThrow(named);
});

test('options reach the services as they were written', async () => {
  const { ofKind } = await render({ release: 'green', files: [EVERY_OPTION] });
  const settings = Object.fromEntries(
    ofKind('Deployment').map((each) => [podOf(each).containers[0].name, loadSettings(envOf(each))]),
  );
  expect(settings.data).toMatchObject({
    serviceUrl: 'http://orrery-green-{name}:4400',
    modules: ['/app/base', '/app/modules/sales', '/app/modules/stock'],
    bodyLimit: 16_000_000,
    notify: { createTopology: false },
    paused: true,
    cachePrefix: 'orrery-green',
    sessionPrefix: 'orrery',
    publicUrl: 'https://erp.example',
    s3: { bucket: 'files' },
  });
  expect(settings.auth.notify.createTopology).toBe(true);
  expect(ofKind('Secret').map(({ stringData }) => stringData.ORRERY_SECRET)).toEqual(
    Array(2).fill('a "secret": {{ 1 }}'),
  );
  expect(ofKind('Ingress')[0].spec.rules[0].http.paths[0].backend.service.name).toBe(
    'orrery-blue-gateway',
  );
  expect(ofKind('PersistentVolumeClaim')).toEqual([]);
  expect(ofKind('Job')[0].spec.template.metadata.labels).toMatchObject({
    team: 'erp',
    'app.kubernetes.io/component': 'migrate',
  });
});

test('with the Prometheus Operator, a release brings its own scrape and alerts, and the dashboards', async () => {
  const { ofKind } = await render({ files: [EVERY_OPTION], flags: WITH_OPERATOR });
  const [[monitor], [{ spec }]] = [ofKind('ServiceMonitor'), ofKind('PrometheusRule')];
  expect(monitor.spec.endpoints[0].relabelings[0]).toEqual({
    targetLabel: 'job',
    replacement: 'orrery/shop',
  });
  for (const service of ofKind('Service'))
    expect(service.metadata.labels).toMatchObject(monitor.spec.selector.matchLabels);
  for (const { alert, expr, annotations } of spec.groups.flatMap(({ rules }) => rules)) {
    expect(expr).toContain('job="orrery/shop"');
    expect(annotations.runbook_url).toBe(`https://docs.example/runbooks#${alert.toLowerCase()}`);
  }
  expect(
    await run(['promtool', 'check', 'rules', await write('rules.yml', stringify(spec))]),
  ).toContain('SUCCESS');

  const uids = ofKind('ConfigMap').map(({ data }) => JSON.parse(Object.values(data)[0]).uid);
  expect(uids).toEqual(
    readdirSync(deployed('grafana/dashboards')).map((file) => `orrery-${basename(file, '.json')}`),
  );
});
