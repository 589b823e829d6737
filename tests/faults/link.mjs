import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

/** Before a cut, requests still arrive and their answers do not, so that callers cannot tell what happened. */
const DEAF_MS = 250;

/**
 * A TCP proxy on loopback that can fail as a network does. `targetPort` is asked for each connection,
 * and `rewrite` may change the bytes of an answer.
 */
export async function startLink(targetPort, rewrite = (chunk) => chunk) {
  const pairs = new Set();
  let state = 'up';

  function flow({ near, far }) {
    near[state === 'stalled' || far.writableNeedDrain ? 'pause' : 'resume']();
    far[state !== 'up' || near.writableNeedDrain ? 'pause' : 'resume']();
  }

  function become(next) {
    state = next;
    pairs.forEach(flow);
  }

  function dropAll() {
    for (const { near, far } of pairs) [near, far].forEach((socket) => socket.destroy());
  }

  const server = createServer({ noDelay: true }, (near) => {
    if (state === 'cut') return near.destroy();
    const pair = { near, far: connect({ host: '127.0.0.1', port: targetPort(), noDelay: true }) };
    pairs.add(pair);
    const carry = (from, to, change) =>
      from
        .on('data', (chunk) => to.write(change(chunk)) || flow(pair))
        .on('drain', () => flow(pair))
        .on('error', () => to.destroy())
        .on('close', () => {
          pairs.delete(pair);
          to.resume().end(() => to.destroy());
        });
    carry(near, pair.far, (chunk) => chunk);
    carry(pair.far, near, rewrite);
    flow(pair);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    port: server.address().port,
    connections: () => pairs.size,
    /** Breaks every connection, and refuses new ones for a time. */
    async cut(ms) {
      become('deaf');
      await sleep(DEAF_MS);
      dropAll();
      become('cut');
      await sleep(ms);
      become('up');
    },
    /** Holds every byte until `until` settles, and then lets them through. */
    async stall(until) {
      become('stalled');
      await until.finally(() => become('up'));
    },
    close() {
      server.close();
      dropAll();
    },
  };
}
