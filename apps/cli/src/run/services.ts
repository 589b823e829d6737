import type { ServiceName } from '@orrery/contracts';
import type { ServiceDefinition } from '@orrery/service-kit';

/** Each is imported only by the process that hosts it. A service comes after those that it calls at start. */
export const SERVICES = new Map<ServiceName, () => Promise<ServiceDefinition>>([
  ['data', async () => (await import('@orrery/data')).data],
  ['metadata', async () => (await import('@orrery/metadata')).metadata],
  ['auth', async () => (await import('@orrery/auth')).auth],
  ['actions', async () => (await import('@orrery/actions')).actions],
  ['import-export', async () => (await import('@orrery/import-export')).importExport],
  ['gateway', async () => (await import('@orrery/gateway')).gateway],
]);

export function loadServices(names: readonly string[]): Promise<ServiceDefinition[]> {
  return Promise.all(
    [...SERVICES].filter(([name]) => names.includes(name)).map(([, load]) => load()),
  );
}
