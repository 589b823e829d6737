import type { Server } from 'node:http';
import type { Socket } from 'node:net';

const SWEEP_EVERY_MS = 50;

/**
 * Watches a server's connections, and gives the function that closes it: each connection may finish its
 * request and is closed then, or at the deadline. `alongside` runs meanwhile, to end long requests.
 */
export function drainer(
  server: Server,
  timeoutMs: number,
): (alongside: () => Promise<void>) => Promise<void> {
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => {
    sockets.add(socket);
    socket.once('close', () => sockets.delete(socket));
  });

  function closeUnused(): void {
    server.closeIdleConnections();
    // Node does not count as idle a connection that a client opened ahead of need.
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
  }

  return async (alongside) => {
    const sweep = setInterval(closeUnused, SWEEP_EVERY_MS);
    const deadline = setTimeout(() => server.closeAllConnections(), timeoutMs);
    try {
      await Promise.all([new Promise((resolve) => server.close(resolve)), alongside()]);
    } finally {
      clearInterval(sweep);
      clearTimeout(deadline);
    }
  };
}

/** From now on each answer ends its connection, so that callers move to other replicas before the port closes. */
export function endKeepAlive(server: Server): void {
  server.prependListener('request', (_, response) => response.setHeader('connection', 'close'));
}
