import { Controller, Get } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { requireDeploymentAdministrator, type Caller } from '@orrery/access';
import { SERVICE_NAMES, type ServiceName } from '@orrery/contracts';
import { CurrentCaller, Siblings } from '@orrery/service-kit';
import type { FastifyInstance } from 'fastify';
import { z } from 'zod';

const ANSWER_TIMEOUT_MS = 4000;

const readiness = z.object({
  status: z.string(),
  checks: z.record(z.string(), z.string()),
  notify: z.object({ brokers: z.record(z.string(), z.string()) }).optional(),
  redis: z.object({ ok: z.boolean() }).optional(),
});

interface ServiceHealth {
  readonly name: ServiceName;
  readonly status: string;
  readonly dependencies: readonly { name: string; up: boolean }[];
}

/** What one replica of each service says of itself, since only the gateway can reach them. */
@Controller('api/health')
export class HealthController {
  constructor(
    private readonly host: HttpAdapterHost,
    private readonly siblings: Siblings,
  ) {}

  @Get()
  async list(@CurrentCaller() caller: Caller): Promise<{ items: ServiceHealth[] }> {
    requireDeploymentAdministrator(caller);
    const own = await this.host.httpAdapter.getInstance<FastifyInstance>().inject('/readyz');
    const items = SERVICE_NAMES.map(async (name): Promise<ServiceHealth> => {
      try {
        const request = { method: 'GET', path: '/readyz', headersTimeout: ANSWER_TIMEOUT_MS };
        const { body } = this.siblings.isLocal(name)
          ? own
          : await this.siblings.request(name, request);
        return describe(name, readiness.parse(JSON.parse(body.toString())));
      } catch {
        return { name, status: 'unreachable', dependencies: [] };
      }
    });
    return { items: await Promise.all(items) };
  }
}

function describe(
  name: ServiceName,
  { status, checks, notify, redis }: z.output<typeof readiness>,
): ServiceHealth {
  const database = checks[`${name} database`];
  const dependencies = [
    ...(database === undefined ? [] : [{ name: 'database', up: database === 'up' }]),
    ...Object.entries(notify?.brokers ?? {}).map(([broker, state]) => ({
      name: `${broker} broker`,
      up: state === 'connected',
    })),
    ...(redis ? [{ name: 'Redis', up: redis.ok }] : []),
  ];
  const isDegraded = status === 'ready' && dependencies.some(({ up }) => !up);
  return { name, status: isDegraded ? 'degraded' : status, dependencies };
}
