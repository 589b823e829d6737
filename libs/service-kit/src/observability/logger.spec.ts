import { expect, test } from 'vitest';
import { createLogger } from './logger.js';

function lineOf(fields, message) {
  const lines = [];
  createLogger('test', 'info', { write: (line) => lines.push(line) }).info(fields, message);
  return JSON.parse(lines[0]);
}

test.each([
  ['amqp://user:s3cret@host:5672/v', 'amqp://user:***@host:5672/v'],
  ['redis://:p@ss@host', 'redis://:***@host'],
  [
    'redis+sentinel://a:1/m?sentinelPassword=s3cret&db=1',
    'redis+sentinel://a:1/m?sentinelPassword=***&db=1',
  ],
  ['http://host:4400/users/a@b.example', 'http://host:4400/users/a@b.example'],
])('%s is logged as %s', (given, logged) => {
  expect(lineOf({ err: new Error(`"${given}"`) }, given)).toMatchObject({
    msg: logged,
    err: { message: `"${logged}"` },
  });
});

test('a field that is named like a secret is hidden', () => {
  expect(lineOf({ token: 't', headers: { cookie: 'c', accept: 'a' } }, 'x')).toMatchObject({
    token: '***',
    headers: { cookie: '***', accept: 'a' },
  });
});
