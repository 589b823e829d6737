import type { ServiceDefinition } from '@orrery/service-kit';
import { ImportExportModule } from './import-export.module.js';
import { CreateImportExport } from './storage/create-import-export.migration.js';

export const importExport: ServiceDefinition = {
  name: 'import-export',
  module: ImportExportModule,
  storage: { migrations: [CreateImportExport] },
};
