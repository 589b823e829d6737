import { AddFileUses } from './add-file-uses.migration.js';
import { AddServers } from './add-servers.migration.js';
import { CreateData } from './create-data.migration.js';

/** Every data source has the same schema as the main database. */
export const STORAGE = { migrations: [CreateData, AddFileUses, AddServers] };
