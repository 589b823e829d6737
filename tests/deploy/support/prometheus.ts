import { readFile } from 'node:fs/promises';
import { parse, stringify } from 'yaml';
import { install } from '../../infra/tools.mjs';
import { deployed, freePort, workshop } from './programs.js';

/** The shipped configuration, scraping every second. `portOf` gives a service's metrics port. */
export async function startPrometheus(portOf) {
  await install(['prometheus']);
  const { launch, write } = await workshop();
  const config = parse(await readFile(deployed('prometheus/prometheus.yml'), 'utf8'));
  config.global = { scrape_interval: '1s', evaluation_interval: '1s' };
  config.rule_files = config.rule_files.map((file) => deployed(`prometheus/${file}`));
  for (const each of config.scrape_configs[0].static_configs)
    each.targets = [`127.0.0.1:${portOf(each.targets[0].split(':')[0])}`];

  const address = `127.0.0.1:${await freePort()}`;
  const file = await write('prometheus.yml', stringify(config));
  await launch({
    name: 'prometheus',
    command: [
      'prometheus',
      `--config.file=${file}`,
      '--storage.tsdb.path=data',
      `--web.listen-address=${address}`,
    ],
    ready: 'Server is ready to receive web requests',
  });

  async function ask(path, parameters = {}) {
    const response = await fetch(
      `http://${address}/api/v1/${path}?${new URLSearchParams(parameters)}`,
    );
    const { data, error } = await response.json();
    if (error) throw new Error(`${JSON.stringify(parameters)}: ${error}`);
    return data;
  }
  return {
    ask,
    /** Each series as its labels and its `value`. */
    query: async (query) =>
      (await ask('query', { query })).result.map(({ metric, value }) => ({
        ...metric,
        value: Number(value[1]),
      })),
  };
}
