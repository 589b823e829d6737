import { parseAllDocuments } from 'yaml';
import { run } from '../../infra/run.mjs';
import { helm } from '../../infra/tools.mjs';
import { deployed } from './programs.js';

export const CHART = deployed('helm/orrery');

export const runHelm = async (...args) => run([await helm(), ...args]);

/** What `helm install RELEASE` would apply. `values` go over those of the files. */
export async function render({ release = 'orrery', files = [], values = {}, flags = [] } = {}) {
  const text = await runHelm(
    ...['template', release, CHART, '--namespace', 'shop', ...flags],
    ...files.flatMap((file) => ['--values', file]),
    ...['--set-json', JSON.stringify(values)],
  );
  const objects = parseAllDocuments(text)
    .map((document) => document.toJS())
    .filter(Boolean);
  return { text, objects, ofKind: (wanted) => objects.filter(({ kind }) => kind === wanted) };
}

export const podOf = (workload) => workload.spec.template.spec;

export const envOf = (workload) =>
  Object.fromEntries(podOf(workload).containers[0].env.map(({ name, value }) => [name, value]));
