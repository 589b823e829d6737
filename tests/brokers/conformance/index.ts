import { createNotify } from '@orrery/notify';
import { afterAll, describe, vi } from 'vitest';
import { delivery } from './delivery.js';
import { filters } from './filters.js';
import type { Harness } from './harness.js';
import { operations } from './operations.js';
import { order } from './order.js';
import { outages } from './outages.js';
import { removePeerBundle } from './peer.js';
import { replay } from './replay.js';
import { retries } from './retries.js';
import { sceneTest } from './scene.js';
import { transactions } from './transactions.js';

export type { Harness, PlainMessage } from './harness.js';

/** Registers the suite that every adapter must pass. Await it at the top level of a test file. */
export async function conformance(harness: Harness) {
  const notify = await createNotify({ service: 'conformance', ...harness.options });
  const capabilities = notify.capabilities();
  await notify.close();
  const test = sceneTest(harness);
  vi.setConfig({ maxConcurrency: 8 });
  afterAll(removePeerBundle);

  // Those that wait longest for the broker come first.
  describe.concurrent('guarantees', () => {
    transactions(test, harness, capabilities);
    order(test);
    delivery(test, harness);
    retries(test, harness);
    filters(test);
    replay(test, capabilities);
    operations(test, harness, capabilities);
  });
  describe('outages', () => outages(test, harness, capabilities));
}
