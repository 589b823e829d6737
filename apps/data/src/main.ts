import type { ServiceDefinition } from '@orrery/service-kit';
import { DataModule } from './data.module.js';
import { AddFileUses } from './storage/add-file-uses.migration.js';
import { CreateData } from './storage/create-data.migration.js';

export const data: ServiceDefinition = {
  name: 'data',
  module: DataModule,
  storage: { migrations: [CreateData, AddFileUses] },
};
