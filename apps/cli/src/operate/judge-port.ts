import { once } from 'node:events';
import { connect } from 'node:net';
import { ok, type Verdict } from './finding.js';

/** Only that something listens at a URL, or at a `host:port`. */
export async function judgePort(address: string): Promise<Verdict> {
  const { hostname, port, protocol, host } = new URL(
    address.includes('://') ? address : `http://${address}`,
  );
  const socket = connect(
    Number(port) || (protocol === 'https:' ? 443 : 80),
    hostname.replace(/[[\]]/g, ''),
  );
  await once(socket, 'connect').finally(() => socket.destroy());
  return ok(`${host} takes connections`);
}
