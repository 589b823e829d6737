import { join } from 'node:path';
import type { OrreryClient } from '@orrery/client';
import type { DataDirectory } from '../data-directory.js';
import { putModule } from '../modules/apply.js';
import { readDocument, type LoadedModule } from '../modules/load-module.js';
import { inPackage } from '../package-root.js';

export const EXAMPLE_FOLDER = inPackage('examples/expenses');

const SAMPLES = [
  ['Category', 'sample-categories'],
  ['Project', 'sample-data'],
] as const;

/** Installs the example once. From then on the module is the user's to change, so it is left alone. */
export async function installExample(
  client: OrreryClient,
  module: LoadedModule,
  directory: DataDirectory,
): Promise<void> {
  const { items } = await client.request<{ items: { name: string }[] }>('GET', '/api/modules');
  if (!items.some(({ name }) => name === module.definition.name))
    directory.write('example-pending', '');
  if (directory.read('example-pending') === undefined) return;

  await putModule(client, module);
  for (const [model, name] of SAMPLES) {
    await client.request('POST', `/api/records/expenses.${model}`, {
      body: readDocument(join(EXAMPLE_FOLDER, `${name}.yaml`)),
      idempotencyKey: name,
    });
  }
  directory.remove('example-pending');
}
