import type { ModuleDefinition } from '../definition/module-definition.js';
import { qualify } from '../definition/names.js';
import type { Model } from '../model.js';
import type { TemplateDefinition } from './definition.js';

/** The templates that modules declare for a model. One from another module is `module.name`. */
export function templatesOf(
  modules: readonly ModuleDefinition[],
  model: Model,
): Map<string, TemplateDefinition> {
  const found = new Map<string, TemplateDefinition>();
  for (const { name: module, templates = {} } of modules) {
    const fullName = (reference: string): string => {
      const name = qualify(module, reference);
      return module !== model.module && name === model.renamedFrom ? model.name : name;
    };
    for (const [name, definition] of Object.entries(templates)) {
      if (fullName(definition.model) !== model.name) continue;
      const key = module === model.module ? name : qualify(module, name);
      found.set(key, withFullNames(definition, fullName));
    }
  }
  return found;
}

export function withFullNames(
  definition: TemplateDefinition,
  fullName: (reference: string) => string,
): TemplateDefinition {
  const sheets = definition.sheets.map((sheet) => ({
    ...sheet,
    blocks: sheet.blocks.map((block) =>
      block.model === undefined ? block : { ...block, model: fullName(block.model) },
    ),
  }));
  return { ...definition, model: fullName(definition.model), sheets };
}
