import type { DeployedCode, ModuleCode } from '@orrery/model';
import type { Host } from '@orrery/service-kit';

/** The services of this process. Code is compiled into their models, so other code needs a new host. */
export class RestartableHost {
  /** What the services read. Widgets can be replaced in it while they run. */
  readonly code: Map<string, ModuleCode>;
  private host: Host | undefined;

  constructor(
    code: DeployedCode,
    private readonly open: (code: DeployedCode) => Promise<Host>,
    private readonly ready: (host: Host) => Promise<void>,
  ) {
    this.code = new Map(code);
  }

  get running(): Host {
    if (!this.host) throw new Error('The services are not running');
    return this.host;
  }

  async start(): Promise<Host> {
    const host = (this.host = await this.open(this.code));
    await this.ready(host);
    return host;
  }

  /** Finishes the requests under way first. The database runs on. */
  async restartWith(module: string, code: ModuleCode): Promise<void> {
    await this.close();
    this.code.set(module, code);
    (await this.start()).health.state = 'ready';
  }

  async close(): Promise<void> {
    const { host } = this;
    this.host = undefined;
    await host?.close();
  }
}
