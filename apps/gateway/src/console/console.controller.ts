import { Controller, Get, Inject, Param, Req, Res } from '@nestjs/common';
import { Problem } from '@orrery/contracts';
import { quote } from '@orrery/documents';
import type { DeployedCode } from '@orrery/model';
import { CODE, SETTINGS, type Settings } from '@orrery/service-kit';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Credentials } from '../door/credentials.js';
import { ConsoleFiles } from './console-files.js';
import { sendPage } from './pages.js';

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

  @Get(['app', 'app/*'])
  async page(@Req() request: FastifyRequest, @Res() reply: FastifyReply): Promise<void> {
    const sso = `<body data-sso="${String(!!this.settings.oidc)}"`;
    const page = (await this.files.page()).replace('<body', sso);
    await sendPage(reply, page, this.credentials.recheck(request));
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
