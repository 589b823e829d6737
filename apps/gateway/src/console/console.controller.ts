import { Controller, Get, Inject, Param, Req, Res } from '@nestjs/common';
import { Problem } from '@orrery/contracts';
import { quote } from '@orrery/documents';
import type { DeployedCode } from '@orrery/model';
import { CODE, SETTINGS, type Settings } from '@orrery/service-kit';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Credentials } from '../door/credentials.js';
import { ConsoleFiles } from './console-files.js';

/** The routes below that need no session. They hold no data, and show the sign-in form. */
export const OPEN_PAGES: ReadonlySet<string | undefined> = new Set([
  '/',
  '/app',
  '/app/*',
  '/app/_assets/:name',
  '/app/_kit/:name',
]);

/** No request leaves for another host, and no text becomes a script. The component library writes styles. */
const PAGE_POLICY = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'none'",
].join('; ');

@Controller()
export class ConsoleController {
  constructor(
    private readonly files: ConsoleFiles,
    private readonly credentials: Credentials,
    @Inject(CODE) private readonly code: DeployedCode,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {}

  @Get()
  root(@Res() reply: FastifyReply): void {
    reply.redirect('/app/', 302);
  }

  /** The page is told whether it has a session, so that it need not find out through a failed request. */
  @Get(['app', 'app/*'])
  async page(@Req() request: FastifyRequest, @Res() reply: FastifyReply): Promise<void> {
    const signedIn = await this.credentials.recheck(request).then(Boolean, () => true);
    const facts = `data-signed-in="${String(signedIn)}" data-sso="${String(!!this.settings.oidc)}"`;
    const page = (await this.files.page()).replace('<body', `<body ${facts}`);
    await reply
      .header('content-security-policy', PAGE_POLICY)
      .type('text/html; charset=utf-8')
      .send(page);
  }

  /** Each name has the hash of its content. */
  @Get('app/_assets/:name')
  async asset(
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
    @Param('name') name: string,
  ): Promise<void> {
    const content = await this.files.file('_assets', name);
    const caching = 'public, max-age=31536000, immutable';
    await this.files.send(request, reply, { name, content, caching });
  }

  /** What widget bundles import, under names that never change. */
  @Get('app/_kit/:name')
  async kit(
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
    @Param('name') name: string,
  ): Promise<void> {
    const content = await this.files.file('_kit', name);
    await this.files.send(request, reply, { name, content, caching: 'no-cache' });
  }

  @Get('app/_widgets/:name')
  async widgets(
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
    @Param('name') name: string,
  ): Promise<void> {
    const build = name.endsWith('.js') ? this.code.get(name.slice(0, -3))?.widgets : undefined;
    if (!build) throw new Problem('not_found', `No module has the widgets ${quote(name)}`);
    const content = await build();
    await this.files.send(request, reply, { name, content, caching: 'private, no-cache' });
  }
}
