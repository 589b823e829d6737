import type pg from 'pg';
import { Connection } from '../database/connection.js';
import { PrimaryFinder } from './primary-finder.js';

type Connected = (error: Error | null, client?: pg.Client) => void;

/** The URL of the server that connections go to now. */
export async function primaryAmong(urls: readonly string[]): Promise<string> {
  return urls.length < 2 ? (urls[0] ?? '') : (await PrimaryFinder.of(urls).find()).url;
}

/** The class of connections that go to whichever of these servers is the primary when they open. */
export function connectionsTo(urls: readonly string[]): typeof Connection {
  if (urls.length < 2) return Connection;
  const finder = PrimaryFinder.of(urls);

  return class extends Connection {
    override connect(): Promise<pg.Client>;
    override connect(callback: Connected): void;
    override connect(callback?: Connected): Promise<pg.Client> | undefined {
      const connecting = this.connectToPrimary();
      if (!callback) return connecting;
      connecting.then((client) => callback(null, client), callback);
      return undefined;
    }

    private async connectToPrimary(): Promise<pg.Client> {
      const address = await finder.find();
      ({ host: this.host, port: this.port } = address);
      try {
        await super.connect();
      } catch (error) {
        finder.forget();
        throw error;
      }
      return this.once(
        'end',
        finder.keepWatch(address, () => this.connection.stream.destroy()),
      );
    }
  };
}
