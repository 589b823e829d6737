import { once } from 'node:events';
import { Agent, createServer, request as forward } from 'node:http';

/** Gives each request, not each connection, to the next ready replica. It never repeats one. */
export async function startBalancer(readyPorts) {
  const agent = new Agent({ keepAlive: true });
  let turn = 0;
  const options = { keepAliveTimeout: 72_000, requestTimeout: 0 };
  const server = createServer(options, (request, response) => {
    const ports = readyPorts();
    const drop = () => request.socket.destroy();
    if (ports.length === 0) return drop();
    const { method, url: path, headers } = request;
    const port = ports[turn++ % ports.length];
    const onward = forward({ host: '127.0.0.1', port, method, path, headers, agent }, (answer) => {
      response.writeHead(answer.statusCode, answer.headers).flushHeaders();
      answer.on('error', drop).pipe(response);
    });
    onward.on('error', () => response.writableEnded || drop()).flushHeaders();
    response.on('close', () => (response.writableEnded && request.complete) || onward.destroy());
    request.pipe(onward);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.close().closeAllConnections();
      agent.destroy();
    },
  };
}
