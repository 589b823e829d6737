import { Injectable } from '@nestjs/common';
import {
  DEFAULT_TENANT,
  Problem,
  type PasswordChangeBody,
  type SignInBody,
} from '@orrery/contracts';
import { Database } from '@orrery/service-kit';
import { AuditTrail } from '../audit/audit-trail.js';
import { hashPassword, matchesPassword } from '../identities/secrets.js';
import { SessionsService } from '../sessions/sessions.service.js';
import { findTenant, lockTenant } from '../tenants/tenant-queries.js';
import {
  endSessions,
  findAccount,
  requireUser,
  setPassword,
  type Account,
  type User,
} from '../users/user-queries.js';
import type { Actor, Client } from './client.js';
import { SignInMetrics } from './sign-in-metrics.js';
import { SignInThrottle } from './sign-in-throttle.js';

@Injectable()
export class SignInService {
  constructor(
    private readonly database: Database,
    private readonly sessions: SessionsService,
    private readonly throttle: SignInThrottle,
    private readonly audit: AuditTrail,
    private readonly metrics: SignInMetrics,
  ) {}

  async signIn(body: SignInBody, client: Client): Promise<{ token: string; user: User }> {
    const { tenant } = body;
    const account = await this.verify(body, client);
    if (!account) throw new Problem('invalid_credentials', 'The login or the password is wrong');
    const user = await requireUser(this.database, tenant, account.id);
    const token = await this.sessions.open(account, client);
    const details = { login: user.login, method: 'password' };
    await this.audit.record({
      tenant,
      event: 'signed-in',
      actor: user.id,
      target: user.id,
      client,
      details,
    });
    this.metrics.signedIn('password');
    return { token, user };
  }

  async signOut({ identity, client }: Actor, sessionId: string): Promise<void> {
    const { tenant, id } = identity;
    await this.sessions.end(identity, sessionId);
    await this.audit.record({ tenant, event: 'signed-out', actor: id, target: id, client });
  }

  /** Ends the user's other sessions. */
  async changePassword({ identity, client }: Actor, body: PasswordChangeBody): Promise<void> {
    const { tenant, id, login } = identity;
    const wrong = new Problem('forbidden', 'The current password is wrong');
    const account = await this.verify({ tenant, login, password: body.currentPassword }, client);
    if (!account) throw wrong;
    const passwordHash = await hashPassword(body.newPassword);
    await this.audit.transaction(async (session, record) => {
      await lockTenant(session, tenant);
      // An administrator's reset in the meantime must win.
      if ((await findAccount(session, tenant, login))?.epoch !== account.epoch) throw wrong;
      await setPassword(session, id, passwordHash);
      await endSessions(session, id, identity.sessionId);
      await record({ tenant, event: 'password-changed', actor: id, target: id, client });
    });
  }

  /** An unknown tenant or user, a disabled one and a wrong password all take the same steps. */
  private async verify(
    { tenant, login, password }: SignInBody,
    client: Client,
  ): Promise<Account | undefined> {
    const account = await findAccount(this.database, tenant, login);
    const passed = await this.throttle.guard(
      { tenant, login, address: client.address },
      async () =>
        (await matchesPassword(account?.passwordHash ?? null, password)) && !!account?.active,
    );
    if (passed) return account;
    this.metrics.failed('credentials');
    await this.audit.record({
      tenant: (await findTenant(this.database, tenant))?.code ?? DEFAULT_TENANT,
      event: 'sign-in-failed',
      actor: null,
      target: account?.id ?? null,
      client,
      details: { tenant, login, method: 'password' },
    });
    return undefined;
  }
}
