import { SERVICE_NAMES } from '@orrery/contracts';
import { closedObject } from '@orrery/documents';
import { z } from 'zod';
import { OVERLOAD_VARIABLES, overloadSettings } from '../overload/overload-settings.js';
import { FILE_VARIABLES, fileSettings } from './file-settings.js';
import { notifySettings, NOTIFY_VARIABLES } from './notify-settings.js';
import { OUTBOUND_VARIABLES, outboundSettings } from './outbound-settings.js';
import { SCALE_VARIABLES, scaleSettings } from './scale-settings.js';
import { SECURITY_VARIABLES, securitySettings } from './security-settings.js';
import { flag, list, text, url, wholeNumber } from './setting-types.js';

const databaseUrl = url('postgres://user:password@host:5432/database', 'postgres', 'postgresql');
const httpUrl = url('http://data:4400', 'http', 'https');

const service = closedObject({ url: httpUrl.optional(), databaseUrl: databaseUrl.optional() });

export const settingsSchema = closedObject({
  host: text.default('127.0.0.1'),
  port: wholeNumber(1, 65_535).default(4400),
  metricsPort: wholeNumber(1, 65_535).optional(),
  serviceUrl: z
    .string()
    .refine(
      (value) => httpUrl.safeParse(value.replaceAll('{name}', 'data')).success,
      'Must be a URL such as http://{name}:4400',
    )
    .default('http://{name}:4400'),
  services: z.partialRecord(z.enum(SERVICE_NAMES), service).default({}),
  dataDir: text.default('.orrery'),
  modules: list.default([]),
  adminPassword: text.optional(),
  secret: text.optional(),
  encryptionKeys: list
    .pipe(z.array(z.string().min(32, 'Each key needs at least 32 characters')))
    .default([]),
  databaseUrl: databaseUrl.optional(),
  databasePoolSize: wholeNumber(2, 1000).default(10),
  bodyLimit: wholeNumber(1024, 2 ** 28).default(8 * 1024 * 1024),
  logLevel: z.enum(['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent']).default('info'),
  paused: flag.default(false),
  shutdownDelay: wholeNumber(0, 600).default(0),
  shutdownTimeout: wholeNumber(1, 3600).default(25),
  ...fileSettings,
  ...notifySettings,
  ...outboundSettings,
  ...overloadSettings,
  ...scaleSettings,
  ...securitySettings,
});

/** The environment variable that overrides each setting, by the setting's path in orrery.yaml. */
export const VARIABLES: Readonly<Record<string, string>> = {
  host: 'ORRERY_HOST',
  port: 'ORRERY_PORT',
  metricsPort: 'ORRERY_METRICS_PORT',
  serviceUrl: 'ORRERY_SERVICE_URL',
  dataDir: 'ORRERY_DATA_DIR',
  modules: 'ORRERY_MODULES',
  adminPassword: 'ORRERY_ADMIN_PASSWORD',
  secret: 'ORRERY_SECRET',
  encryptionKeys: 'ORRERY_ENCRYPTION_KEYS',
  databaseUrl: 'ORRERY_DATABASE_URL',
  databasePoolSize: 'ORRERY_DATABASE_POOL_SIZE',
  bodyLimit: 'ORRERY_BODY_LIMIT',
  logLevel: 'ORRERY_LOG_LEVEL',
  paused: 'ORRERY_PAUSED',
  shutdownDelay: 'ORRERY_SHUTDOWN_DELAY',
  shutdownTimeout: 'ORRERY_SHUTDOWN_TIMEOUT',
  ...Object.fromEntries(
    SERVICE_NAMES.flatMap((name) => {
      const prefix = `ORRERY_${name.toUpperCase().replace('-', '_')}`;
      return [
        [`services.${name}.url`, `${prefix}_SERVICE_URL`],
        [`services.${name}.databaseUrl`, `${prefix}_DATABASE_URL`],
      ];
    }),
  ),
  ...FILE_VARIABLES,
  ...NOTIFY_VARIABLES,
  ...OUTBOUND_VARIABLES,
  ...OVERLOAD_VARIABLES,
  ...SCALE_VARIABLES,
  ...SECURITY_VARIABLES,
};

/** What the operator wrote, with the defaults filled in. */
export type GivenSettings = z.output<typeof settingsSchema>;

/** What services run with. `orrery start` makes a secret when the operator has given none. */
export type Settings = GivenSettings & { readonly secret: string };
