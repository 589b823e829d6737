import { Inject, Injectable } from '@nestjs/common';
import { Problem } from '@orrery/contracts';
import { LOGGER, SETTINGS, type Logger, type Settings } from '@orrery/service-kit';
import { AuditTrail } from '../audit/audit-trail.js';
import { Seals } from '../identities/seals.js';
import { roleCodesOf } from '../roles/role-queries.js';
import { SessionsService } from '../sessions/sessions.service.js';
import type { Client } from '../sign-in/client.js';
import { SignInMetrics } from '../sign-in/sign-in-metrics.js';
import { findTenant, lockTenant } from '../tenants/tenant-queries.js';
import {
  findAccount,
  findExternalUser,
  insertUser,
  updateUser,
  type Account,
} from '../users/user-queries.js';
import { Provider, type Challenge } from './provider.js';
import { readClaims, type OidcSettings, type Profile } from './read-claims.js';

export const OIDC_PATH = '/api/auth/oidc';
export const FLOW_SECONDS = 600;

interface Flow extends Challenge {
  readonly returnTo: string;
}

/** A sign-in under way lives sealed in the browser's cookie, so any replica can finish it. */
@Injectable()
export class OidcService {
  private readonly configured: Provider | undefined;

  constructor(
    @Inject(SETTINGS) { oidc }: Settings,
    @Inject(LOGGER) private readonly logger: Logger,
    private readonly metrics: SignInMetrics,
    private readonly seals: Seals,
    private readonly sessions: SessionsService,
    private readonly audit: AuditTrail,
  ) {
    this.configured = oidc && new Provider(oidc);
  }

  async begin({ origin }: Client, returnTo: string): Promise<{ url: string; flow: string }> {
    const { url, challenge } = await this.provider().begin(`${origin}${OIDC_PATH}/callback`);
    const flow: Flow = { ...challenge, returnTo };
    return { url, flow: await this.seals.seal('oidc', flow, FLOW_SECONDS) };
  }

  async finish(
    client: Client,
    query: string,
    sealedFlow: string,
  ): Promise<{ token: string; returnTo: string }> {
    const provider = this.provider();
    const { settings } = provider;
    const flow = await this.seals.open<Flow>('oidc', sealedFlow);
    if (!flow) throw refusal('This browser began no sign-in in the last ten minutes. Start again');

    const entry = { tenant: settings.tenant, client };
    let login: string | undefined;
    try {
      const claims = await provider.finish(query, flow).catch((error: unknown) => {
        if (error instanceof Problem) throw error;
        this.logger.warn({ err: error }, 'A single sign-on was not completed');
        throw refusal('The OpenID provider did not confirm this sign-in. Start again');
      });
      const profile = readClaims(claims, settings);
      login = profile.login;
      const account = await this.provision(profile, settings, client);
      const token = await this.sessions.open(account, client);
      const details = { login, method: 'oidc' };
      await this.audit.record({
        ...entry,
        event: 'signed-in',
        actor: account.id,
        target: account.id,
        details,
      });
      this.metrics.signedIn('oidc');
      return { token, returnTo: flow.returnTo };
    } catch (error) {
      if (error instanceof Problem && error.status < 500) {
        this.metrics.failed('oidc');
        const details = { login, method: 'oidc', reason: error.message };
        await this.audit.record({
          ...entry,
          event: 'sign-in-failed',
          actor: null,
          target: null,
          details,
        });
      }
      throw error;
    }
  }

  /** Creates or refreshes the user. A login that is taken is a conflict, and never links two accounts. */
  private provision(profile: Profile, settings: OidcSettings, client: Client): Promise<Account> {
    const { tenant } = settings;
    return this.audit.transaction(async (sql, record) => {
      if (!(await findTenant(sql, tenant)))
        throw new Problem('unavailable', 'The tenant in ORRERY_OIDC_TENANT does not exist');
      await lockTenant(sql, tenant);
      const known = await roleCodesOf(sql, tenant);
      const roles = profile.roles.filter((code) => known.includes(code));
      const before = await findExternalUser(sql, tenant, profile.externalId);
      const rolesAreMapped = Object.keys(settings.roles).length > 0;
      const after = before
        ? {
            ...before,
            name: profile.name,
            email: profile.email,
            roles: rolesAreMapped ? roles : before.roles,
          }
        : await insertUser(sql, tenant, { ...profile, roles });

      if (JSON.stringify(after) !== JSON.stringify(before)) {
        if (before) await updateUser(sql, after);
        const event = before ? 'user-changed' : 'user-created';
        await record({
          tenant,
          event,
          actor: 'system',
          target: after.id,
          client,
          details: { before, after },
        });
      }
      const account = await findAccount(sql, tenant, after.login);
      if (account?.active) return account;
      throw refusal('This account is disabled');
    });
  }

  private provider(): Provider {
    if (this.configured) return this.configured;
    throw new Problem('not_found', 'Single sign-on is not set up. See ORRERY_OIDC_ISSUER');
  }
}

const refusal = (detail: string): Problem => new Problem('invalid_credentials', detail);
