import { PassThrough } from 'node:stream';
import {
  Controller,
  Delete,
  Get,
  Headers,
  HttpCode,
  Param,
  Put,
  Res,
  Header,
} from '@nestjs/common';
import type { Caller } from '@orrery/access';
import {
  blankParameters,
  invalid,
  Problem,
  templateListParameters,
  type BlankParameters,
  type TemplateListParameters,
} from '@orrery/contracts';
import { isJsonObject, quote, stringifyJson } from '@orrery/documents';
import { NEVER, type Model } from '@orrery/model';
import { templateDefinition, type TemplateDefinition } from '@orrery/model/templates';
import {
  checkBody,
  CurrentCaller,
  DocumentBody,
  JSON_TEXT,
  QueryParameters,
} from '@orrery/service-kit';
import type { FastifyReply } from 'fastify';
import { CONTENT_TYPES, sendFile } from '../files/send-file.js';
import { Models } from '../models.js';
import { withWorkbook } from '../workbook.js';
import { isFor, Templates, type NamedTemplate } from './templates.service.js';
import { dictionariesOf, fileNameOf, translatorOf } from './wording.js';

const USES = ['import', 'export'] as const;

@Controller('api/templates/:model')
export class TemplatesController {
  constructor(
    private readonly templates: Templates,
    private readonly models: Models,
  ) {}

  /** An administrator also sees those that are disabled, unless a use is asked for. */
  @Get()
  async list(
    @CurrentCaller() caller: Caller,
    @Param('model') name: string,
    @QueryParameters(templateListParameters) { use, view }: TemplateListParameters,
  ): Promise<{ items: object[] }> {
    const { model, uses } = await this.usable(caller, name);
    const wanted = uses.filter((each) => each === (use ?? each));
    const items = (await this.templates.all(caller, model, use))
      .filter(({ definition }) => view === undefined || (definition.view ?? view) === view)
      .filter(
        ({ definition }) =>
          wanted.some((each) => isFor(definition, each)) || (caller.policy.unrestricted && !use),
      );
    return { items: items.map(summaryOf) };
  }

  @Get(':name')
  @Header(...JSON_TEXT)
  async get(
    @CurrentCaller() caller: Caller,
    @Param('model') modelName: string,
    @Param('name') name: string,
  ): Promise<string> {
    const template = await this.templates.require(
      caller,
      await this.managed(caller, modelName),
      name,
    );
    return stringifyJson({ ...summaryOf(template), definition: template.definition });
  }

  @Get(':name/file')
  async blank(
    @CurrentCaller() caller: Caller,
    @Param('model') modelName: string,
    @Param('name') name: string,
    @QueryParameters(blankParameters) { format = 'xlsx', language }: BlankParameters,
    @Headers('accept-language') accepted: string | undefined,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const { model } = await this.usable(caller, modelName);
    const template = this.templates.compile(
      await this.templates.require(caller, model, name, 'import'),
    );
    const translate = translatorOf(
      dictionariesOf(this.models.catalog, model),
      language ?? accepted,
    );
    const out = new PassThrough();
    const [chunks] = await withWorkbook(({ writeBlank }) =>
      Promise.all([out.toArray(), writeBlank(out, template, { format, translate })]),
    );
    const file = {
      name: fileNameOf(template, format, translate),
      contentType: CONTENT_TYPES[format],
    };
    await sendFile(reply, file, Buffer.concat(chunks));
  }

  @Put(':name')
  async save(
    @CurrentCaller() caller: Caller,
    @Param('model') modelName: string,
    @Param('name') name: string,
    @DocumentBody() body: unknown,
  ): Promise<object> {
    const model = await this.managed(caller, modelName);
    if (!/^[A-Za-z][\w.-]{0,99}$/.test(name)) {
      const rule = 'up to 100 letters, digits, "_", "." and "-", and starts with a letter';
      throw new Problem('invalid_parameter', `A template's name has ${rule}`);
    }
    const given = checkBody(
      templateDefinition,
      isJsonObject(body) ? { model: model.name, ...body } : body,
    );
    const definition = this.checked(model, given);
    this.templates.compile({ name, definition });
    await this.templates.save(caller.identity.tenant, model, name, definition);
    return summaryOf({ name, definition, source: 'tenant' });
  }

  @Delete(':name')
  @HttpCode(204)
  async remove(
    @CurrentCaller() caller: Caller,
    @Param('model') modelName: string,
    @Param('name') name: string,
  ): Promise<void> {
    await this.templates.remove(
      caller.identity.tenant,
      await this.managed(caller, modelName),
      name,
    );
  }

  private async usable(
    caller: Caller,
    name: string,
  ): Promise<{ model: Model; uses: (typeof USES)[number][] }> {
    const model = await this.templates.model(caller, name);
    const uses = USES.filter((use) => caller.policy.on(model).rows(use) !== NEVER);
    if (uses.length > 0) return { model, uses };
    throw new Problem('forbidden', `You may neither import nor export ${model.name}`);
  }

  /** A template's filter and hooks see what its user cannot, so only administrators write one. */
  private managed(caller: Caller, name: string): Promise<Model> {
    if (caller.policy.unrestricted) return this.templates.model(caller, name);
    throw new Problem('forbidden', 'Only an administrator can manage templates');
  }

  private checked(model: Model, definition: TemplateDefinition): TemplateDefinition {
    const { hooks = [], exportHook } = definition;
    const lacks = (kind: 'importHooks' | 'exportHooks', hook: string): boolean =>
      !this.models.hookNamed(kind, model, hook);
    const mistakes = [
      ...([model.name, model.name.slice(model.module.length + 1)].includes(definition.model)
        ? []
        : [{ field: 'model', message: `Must be ${model.name}, as in the URL` }]),
      ...hooks.flatMap((hook, index) =>
        lacks('importHooks', hook)
          ? [{ field: `hooks.${index}`, message: `No import hook ${quote(hook)} is deployed` }]
          : [],
      ),
      ...(exportHook !== undefined && lacks('exportHooks', exportHook)
        ? [{ field: 'exportHook', message: `No export hook ${quote(exportHook)} is deployed` }]
        : []),
    ];
    if (mistakes.length === 0) return { ...definition, model: model.name };
    throw invalid(
      mistakes.map((mistake) => ({ ...mistake, code: 'invalid' })),
      'invalid_definition',
    );
  }
}

function summaryOf({ name, definition, source }: NamedTemplate): object {
  const {
    label = name,
    use = 'both',
    view,
    disabled = false,
    strategy = 'allEach',
    sheets,
  } = definition;
  const columns = sheets
    .flatMap(({ blocks }) => blocks.flatMap((block) => block.columns ?? []))
    .flatMap(({ name: own, field, header }) => {
      const [shown, key] = [[header].flat().at(-1), own ?? field];
      return (key ?? shown) === undefined ? [] : [{ name: key ?? shown, label: shown ?? key }];
    });
  return { name, label, use, view, disabled, strategy, source, columns };
}
