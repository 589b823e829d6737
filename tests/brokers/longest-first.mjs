import { BaseSequencer } from 'vitest/node';

/** Vitest starts the largest files first, but our longest are a few lines that call a shared suite. */
const LONGEST = [
  'brokers/product-on-rocketmq',
  'brokers/rocketmq',
  'brokers/rabbitmq',
  'brokers/product-on-kafka',
  'brokers/product-on-rabbitmq',
  'brokers/redis-sessions',
  'brokers/rocketmq-behaviour',
  'brokers/kafka',
  'deploy/image',
];

function rankOf({ moduleId }) {
  const rank = LONGEST.findIndex((name) => moduleId.endsWith(`/tests/${name}.test.ts`));
  return rank < 0 ? LONGEST.length : rank;
}

export class LongestFirst extends BaseSequencer {
  async sort(files) {
    return (await super.sort(files)).sort((one, other) => rankOf(one) - rankOf(other));
  }
}
