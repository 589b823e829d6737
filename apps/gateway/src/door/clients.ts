import { isIP } from 'node:net';
import proxyAddr from '@fastify/proxy-addr';
import { Inject, Injectable } from '@nestjs/common';
import { SETTINGS, type Settings } from '@orrery/service-kit';
import type { FastifyRequest } from 'fastify';

/** Where a request came from. `X-Forwarded-*` counts only when a trusted proxy sent it. */
@Injectable()
export class Clients {
  private readonly trusts: (address: string, hop: number) => boolean;

  constructor(@Inject(SETTINGS) private readonly settings: Settings) {
    this.trusts = proxyAddr.compile(settings.trustedProxies);
  }

  addressOf({ raw }: FastifyRequest): string {
    // A caller that has hung up has no address, and some load balancers add the caller's port.
    const hops = proxyAddr
      .all(raw, this.trusts)
      .filter(Boolean)
      .map((hop) => (isIP(hop) ? hop : hop.replace(/^\[?(.*?)\]?:\d+$/, '$1')));
    return hops.findLast((hop) => isIP(hop))?.replace(/^::ffff:(?=\d+\.)/i, '') ?? '0.0.0.0';
  }

  /** The origin that the caller's browser shows. */
  originOf(request: FastifyRequest): string {
    if (this.settings.publicUrl) return this.settings.publicUrl;
    const protocol = this.forwarded(request, 'proto') === 'https' ? 'https' : 'http';
    const host = this.forwarded(request, 'host') ?? request.headers.host ?? '';
    return URL.parse(`${protocol}://${host}`)?.origin ?? `${protocol}://localhost`;
  }

  isSecure(request: FastifyRequest): boolean {
    return (
      this.settings.publicUrl?.startsWith('https:') ?? this.forwarded(request, 'proto') === 'https'
    );
  }

  private forwarded(
    { headers, socket }: FastifyRequest,
    part: 'proto' | 'host',
  ): string | undefined {
    const value = headers[part === 'proto' ? 'x-forwarded-proto' : 'x-forwarded-host'];
    if (typeof value !== 'string' || !this.trusts(socket.remoteAddress ?? '', 0)) return undefined;
    return value.split(',').at(-1)?.trim();
  }
}
