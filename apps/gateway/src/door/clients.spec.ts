import { expect, test } from 'vitest';
import { Clients } from './clients.js';

const clients = new Clients({ trustedProxies: ['10.0.0.0/8'] });
const from = (remoteAddress, headers = {}) => ({ raw: { headers, socket: { remoteAddress } } });

test('a caller that has hung up gets a stand-in address', () => {
  expect(clients.addressOf(from(undefined))).toBe('0.0.0.0');
  expect(clients.addressOf(from(undefined, { 'x-forwarded-for': '192.0.2.7' }))).toBe('0.0.0.0');
});

test('only a trusted proxy names the caller', () => {
  const headers = { 'x-forwarded-for': '192.0.2.7:4711' };
  expect(clients.addressOf(from('10.1.2.3', headers))).toBe('192.0.2.7');
  expect(clients.addressOf(from('198.51.100.1', headers))).toBe('198.51.100.1');
});
