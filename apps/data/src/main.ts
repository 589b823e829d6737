import type { ServiceDefinition } from '@orrery/service-kit';
import { DataModule } from './data.module.js';
import { STORAGE } from './storage/storage.js';

export const data: ServiceDefinition = { name: 'data', module: DataModule, storage: STORAGE };
