import { Controller, Get, Inject } from '@nestjs/common';
import { allowsAction, type Caller } from '@orrery/access';
import { SYSTEM_ACTIONS } from '@orrery/contracts';
import { describeApp, type DeployedCode } from '@orrery/model';
import type { ConsoleDescription } from '@orrery/model/views';
import { CODE, CurrentCaller } from '@orrery/service-kit';
import { Models } from '../models/models.js';
import { viewerOf } from './viewer.js';

@Controller('api/console')
export class ConsoleController {
  constructor(
    private readonly models: Models,
    @Inject(CODE) private readonly code: DeployedCode,
  ) {}

  @Get()
  async describe(@CurrentCaller() { policy }: Caller): Promise<ConsoleDescription> {
    const catalog = await this.models.refresh();
    const apps = [...catalog.modules.values()]
      .flatMap((module) => describeApp(catalog, module, viewerOf(policy)) ?? [])
      .map((app) => ({ ...app, widgets: this.code.get(app.name)?.widgets !== undefined }));
    return {
      apps,
      administrator: policy.unrestricted,
      systemActions: Object.values(SYSTEM_ACTIONS).filter((action) => allowsAction(policy, action)),
    };
  }
}
