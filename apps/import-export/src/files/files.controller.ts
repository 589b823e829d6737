import { Controller, Get, Inject, Param, Post, Req, Res } from '@nestjs/common';
import type { Caller } from '@orrery/access';
import { Problem, showsFile, type FileReference } from '@orrery/contracts';
import { quote } from '@orrery/documents';
import { NEVER } from '@orrery/model';
import { Calls, CurrentCaller, Database, SETTINGS, type Settings } from '@orrery/service-kit';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Models } from '../models.js';
import { createOnce } from '../storage/create-once.js';
import { Files, type StoredFile } from './files.service.js';
import { receiveUpload } from './receive-upload.js';
import { withScratch } from './scratch.js';
import { sendFile } from './send-file.js';

@Controller('api/files')
export class FilesController {
  constructor(
    private readonly files: Files,
    private readonly models: Models,
    private readonly database: Database,
    private readonly calls: Calls,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {}

  @Post()
  async upload(
    @CurrentCaller() caller: Caller,
    @Req() request: FastifyRequest,
  ): Promise<FileReference> {
    const { identity } = caller;
    await this.requireUseForFiles(caller);
    const id = await withScratch(async (folder) => {
      const upload = await receiveUpload(request, { folder, limit: this.settings.uploadLimit });
      const saved = await this.files.save(identity, upload, { purpose: 'upload', days: 1 });
      return this.database.transaction((sql) =>
        createOnce(sql, identity, upload.once, () => Promise.resolve(saved)),
      );
    });
    return (await this.find(caller, id)).file;
  }

  @Get(':id')
  async download(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const { identity, policy } = caller;
    const { file, owner, kept } = await this.find(caller, id);
    const mayRead =
      policy.unrestricted ||
      (kept ? await this.calls.make(showsFile, { identity, id }) : owner === identity.id);
    if (!mayRead) throw noSuchFile(id);
    await sendFile(reply, file, await this.files.open(identity.tenant, id));
  }

  private async find({ identity }: Caller, id: string): Promise<StoredFile> {
    const found = await this.files.find(identity.tenant, id, 'upload');
    if (found) return found;
    throw noSuchFile(id);
  }

  /** A form of an action or a task can ask for a file too, so any grant at all will do. */
  private async requireUseForFiles({ policy }: Caller): Promise<void> {
    if (policy.unrestricted) return;
    const models = [...(await this.models.refresh()).values()];
    const operations = ['read', 'create', 'update'] as const;
    if (!models.some((model) => operations.some((it) => policy.on(model).rows(it) !== NEVER)))
      throw new Problem('forbidden', 'You may not upload files');
  }
}

const noSuchFile = (id: string): Problem =>
  new Problem('not_found', `There is no file ${quote(id)}`);
