import { Injectable } from '@nestjs/common';
import { Counter, Registry } from 'prom-client';

const METHODS = ['password', 'oidc'] as const;
const REASONS = ['credentials', 'throttled', 'oidc'] as const;

@Injectable()
export class SignInMetrics {
  private readonly successes: Counter;
  private readonly failures: Counter;

  constructor(registry: Registry) {
    this.successes = new Counter({
      name: 'orrery_sign_ins_total',
      help: 'Sign-ins that opened a session.',
      labelNames: ['method'],
      registers: [registry],
    });
    this.failures = new Counter({
      name: 'orrery_sign_in_failures_total',
      help: 'Sign-ins that were refused.',
      labelNames: ['reason'],
      registers: [registry],
    });
    for (const method of METHODS) this.successes.inc({ method }, 0);
    for (const reason of REASONS) this.failures.inc({ reason }, 0);
  }

  signedIn(method: (typeof METHODS)[number]): void {
    this.successes.inc({ method });
  }

  failed(reason: (typeof REASONS)[number]): void {
    this.failures.inc({ reason });
  }
}
