import { OrreryClient } from '@orrery/client';
import type { Command } from 'commander';
import { DataDirectory } from './data-directory.js';
import { liveLocalToken, readLocalSession } from './local-session.js';
import { CommandError, type OutputOptions } from './output.js';

export interface RemoteOptions extends OutputOptions {
  readonly url?: string;
  readonly token?: string;
}

/** Adds the options of a command that talks to a running Orrery. */
export function remote(command: Command): Command {
  return command
    .option(
      '--url <url>',
      'the gateway (ORRERY_URL; by default, the one that `orrery start` runs here)',
    )
    .option('--token <token>', 'a session token or an API key (ORRERY_TOKEN)')
    .option('--json', 'print JSON');
}

export function urlOf({ host, port }: { host: string; port: number }): string {
  const reachable = { '0.0.0.0': '127.0.0.1', '::': '::1' }[host] ?? host;
  return `http://${reachable.includes(':') ? `[${reachable}]` : reachable}:${port}`;
}

const given = (value: string | undefined): string | undefined => (value === '' ? undefined : value);

/** Signs in with a token, or the administrator's password, or the session that `orrery start` left. */
export async function connect(options: RemoteOptions): Promise<OrreryClient> {
  const { loadSettings } = await import('@orrery/service-kit/settings');
  const settings = loadSettings();
  const directory = new DataDirectory(settings.dataDir);
  const local = readLocalSession(directory);

  const named = options.url ?? given(process.env.ORRERY_URL);
  const url = named ?? (given(process.env.ORRERY_PORT) ? undefined : local?.url) ?? urlOf(settings);
  if (!/^https?:$/.test(URL.parse(url)?.protocol ?? '')) {
    throw new CommandError(`${url} is not a URL such as http://127.0.0.1:4400`);
  }
  const token =
    options.token ?? given(process.env.ORRERY_TOKEN) ?? (await liveLocalToken(directory, url));
  const client = new OrreryClient({ url, token, fetch: patientFetch });
  if (token !== undefined) return client;
  if (settings.adminPassword !== undefined)
    return client.signIn({ login: 'admin', password: settings.adminPassword });
  throw new CommandError(
    `Not signed in to ${url}. Run \`orrery start\` in this folder, or set ORRERY_TOKEN or pass --token.`,
  );
}

/** Node's own gives up after five minutes without an answer, and a migration can take longer. */
export const patientFetch: typeof fetch = async (url, init) => {
  const { Agent } = await import('undici');
  const options: object = { ...init, dispatcher: new Agent({ headersTimeout: 0, bodyTimeout: 0 }) };
  return fetch(url, options);
};
