import { SERVICE_NAMES } from '@orrery/contracts';
import { createLogger, SharedRedis, signalsOf, type GivenSettings } from '@orrery/service-kit';
import { examine, failed, ok, warning, type Finding, type Verdict } from './finding.js';
import { judgePort } from './judge-port.js';

/** Only the servers that a setting names. */
export function checkServers(settings: GivenSettings): Promise<Finding>[] {
  const { redisUrl, oidc, services, serviceUrl } = settings;
  const checks: Promise<Finding>[] = [];
  if (redisUrl) checks.push(examine('redis', () => judgeRedis(settings), 'Check ORRERY_REDIS_URL'));
  if (oidc)
    checks.push(
      examine('single sign-on', () => judgeIssuer(oidc.issuer), 'Check ORRERY_OIDC_ISSUER'),
    );

  for (const [signal, isOn] of Object.entries(signalsOf(process.env))) {
    const variable = [
      `OTEL_EXPORTER_OTLP_${signal.toUpperCase()}_ENDPOINT`,
      'OTEL_EXPORTER_OTLP_ENDPOINT',
    ].find((name) => process.env[name]);
    if (isOn && variable)
      checks.push(
        examine(
          `OTLP ${signal}`,
          () => judgePort(process.env[variable] ?? ''),
          `Check ${variable}`,
        ),
      );
  }

  const isPlaced = Boolean(process.env.ORRERY_SERVICE_URL) || serviceUrl !== 'http://{name}:4400';
  for (const name of SERVICE_NAMES) {
    const url =
      services[name]?.url ?? (isPlaced ? serviceUrl.replaceAll('{name}', name) : undefined);
    if (url)
      checks.push(examine(`service ${name}`, () => judgeService(url), `Is it running at ${url}?`));
  }
  return checks;
}

async function judgeRedis(settings: GivenSettings): Promise<Verdict> {
  const redis = await SharedRedis.open(settings, createLogger('doctor', 'silent'));
  try {
    if (!redis?.connected) throw new Error('Cannot connect');
    const info = await redis.run((client) => client.info());
    const field = (name: string): string =>
      new RegExp(`^${name}:(\\S+)`, 'm').exec(info)?.[1] ?? '';
    const policy = field('maxmemory_policy');
    return Number(field('maxmemory')) > 0 && policy !== 'noeviction'
      ? warning(`When it is full, its policy ${policy} signs people out. Prefer noeviction`)
      : ok(`Redis ${field('redis_version')}`);
  } finally {
    redis?.close();
  }
}

async function judgeIssuer(issuer: string): Promise<Verdict> {
  const response = await fetch(`${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`);
  if (!response.ok) throw new Error(`Its discovery document gave ${response.status}`);
  return ok(`${issuer} answers`);
}

async function judgeService(url: string): Promise<Verdict> {
  const response = await fetch(new URL('/readyz', url));
  const body = await response.text();
  return response.ok ? ok('Ready') : failed(`Not ready: ${body.slice(0, 300)}`);
}
