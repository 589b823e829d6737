import { expect, test } from 'vitest';
import { ConnectionError, OrreryClient } from './index.js';

test('an answer that is cut off is a ConnectionError', async () => {
  const body = new ReadableStream({ pull: (stream) => stream.error(new TypeError('terminated')) });
  const fetch = async () => new Response(body);
  const client = new OrreryClient({ url: 'http://127.0.0.1:4400', fetch });
  await expect(client.request('GET', '/')).rejects.toBeInstanceOf(ConnectionError);
});

test('an address without its scheme is named as the mistake', async () => {
  await expect(new OrreryClient({ url: 'localhost:4400' }).request('GET', '/')).rejects.toThrow(
    '"localhost:4400" is not a URL',
  );
});
