import { readFile } from 'node:fs/promises';
import { Controller, Get, Param, Req, Res } from '@nestjs/common';
import { Problem } from '@orrery/contracts';
import { quote } from '@orrery/documents';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { ConsoleFiles } from '../console/console-files.js';
import { sendPage } from '../console/pages.js';
import { Credentials } from '../door/credentials.js';
import { PAGE, START_SCRIPT } from './reference-page.js';

const LIBRARY_FILES = new Set(['swagger-ui.css', 'swagger-ui-bundle.js']);

/** The API reference: Swagger UI, served from its package. */
@Controller()
export class ReferenceController {
  constructor(
    private readonly files: ConsoleFiles,
    private readonly credentials: Credentials,
  ) {}

  @Get(['docs', 'docs/*'])
  page(@Req() request: FastifyRequest, @Res() reply: FastifyReply): Promise<void> {
    return sendPage(reply, PAGE, this.credentials.recheck(request));
  }

  @Get('docs/_assets/:name')
  async asset(
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
    @Param('name') name: string,
  ): Promise<void> {
    await this.files.send(request, reply, { name, content: await read(name), caching: 'no-cache' });
  }
}

async function read(name: string): Promise<Buffer | string> {
  if (name === 'start.js') return START_SCRIPT;
  if (LIBRARY_FILES.has(name))
    return readFile(new URL(import.meta.resolve(`swagger-ui-dist/${name}`)));
  throw new Problem('not_found', `The reference has no file ${quote(name)}`);
}
