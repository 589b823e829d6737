import { Inject, Injectable } from '@nestjs/common';
import { permissionSchema } from '@orrery/contracts';
import { mistakesOf } from '@orrery/documents';
import type { Catalog, DeployedCode, ModuleCode } from '@orrery/model';
import { CODE, StartupError } from '@orrery/service-kit';
import { z } from 'zod';
import {
  actionPermissions,
  declaredPermissions,
  gatherEntries,
  modelPermissions,
  screenPermissions,
  systemPermissions,
  workflowPermissions,
  type Entry,
  type PermissionSource,
} from './permission-tree.js';

const declarations = z.object({ permissions: z.array(permissionSchema).default([]) });

/** Everything that can be granted: models, the product's own actions, and what module code adds. */
@Injectable()
export class Permissions {
  private readonly sources: readonly PermissionSource[];

  constructor(@Inject(CODE) code: DeployedCode) {
    const added = [...code].map(([module, moduleCode]) => sourceOf(module, moduleCode));
    this.sources = [
      modelPermissions,
      systemPermissions,
      ...added,
      actionPermissions,
      workflowPermissions,
      screenPermissions,
    ];
  }

  entries(catalog: Catalog, ...more: PermissionSource[]): ReadonlyMap<string, Entry> {
    return gatherEntries([...this.sources, ...more], catalog);
  }
}

function sourceOf(module: string, code: ModuleCode): PermissionSource {
  const { data, error } = declarations.safeParse(code);
  if (!error) return declaredPermissions(module, data.permissions);
  const lines = mistakesOf(error).map(({ field, message }) => `${field}: ${message}`);
  throw new StartupError(`The code of the module ${module} is wrong. ${lines.join('. ')}`);
}
