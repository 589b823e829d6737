import { Controller, Get, Header, Param } from '@nestjs/common';
import { allowsAction, type Caller } from '@orrery/access';
import { OPERATIONS, Problem } from '@orrery/contracts';
import { stringifyJson } from '@orrery/documents';
import { describeActions, describeModel, describeViews, NEVER } from '@orrery/model';
import { CurrentCaller, JSON_TEXT, requireModel } from '@orrery/service-kit';
import { lockedFields, rowFilter, viewerOf } from '../console/viewer.js';
import { Models } from './models.js';

@Controller('api/models')
export class ModelsController {
  constructor(private readonly models: Models) {}

  @Get()
  async list(@CurrentCaller() { policy }: Caller): Promise<{ items: object[] }> {
    const models = [...(await this.models.refresh()).values()].filter(
      (model) => !model.internal && policy.on(model).granted,
    );
    return { items: models.map(({ name, module, label }) => ({ name, module, label })) };
  }

  @Get(':model')
  @Header(...JSON_TEXT)
  async get(@CurrentCaller() { policy }: Caller, @Param('model') name: string): Promise<string> {
    const catalog = await this.models.refresh();
    const model = requireModel(catalog, name, policy);
    const access = policy.on(model);
    if (!access.granted) throw new Problem('forbidden', `You have no grant on ${model.name}`);
    const operations = OPERATIONS.filter((operation) => access.rows(operation) !== NEVER);
    const actions = describeActions(model, policy, ({ name: action }) =>
      allowsAction(policy, action),
    );
    return stringifyJson({
      ...describeModel(model, policy),
      operations,
      locked: {
        create: lockedFields(policy, model, 'create'),
        update: lockedFields(policy, model, 'update'),
      },
      rowFilters: {
        update: rowFilter(policy, model, 'update'),
        delete: rowFilter(policy, model, 'delete'),
      },
      actions,
      views: describeViews(catalog, model, viewerOf(policy)),
    });
  }
}
