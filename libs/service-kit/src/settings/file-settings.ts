import { closedObject } from '@orrery/documents';
import { text, url, wholeNumber } from './setting-types.js';

const MB = 1024 * 1024;

export const fileSettings = {
  filesDir: text.optional(),
  s3: closedObject({
    bucket: text.optional(),
    endpoint: url('https://s3.example.com', 'http', 'https').optional(),
    region: text.default('us-east-1'),
    accessKeyId: text.optional(),
    secretAccessKey: text.optional(),
  })
    .refine(({ bucket, endpoint }) => bucket !== undefined || endpoint === undefined, {
      path: ['bucket'],
      error: 'Is needed beside the endpoint',
    })
    .refine((s3) => (s3.accessKeyId === undefined) === (s3.secretAccessKey === undefined), {
      path: ['secretAccessKey'],
      error: 'Give both the access key id and its secret, or neither',
    })
    .prefault({}),
  uploadLimit: wholeNumber(1024, 2 ** 32).default(256 * MB),
  importRows: wholeNumber(1, 100_000_000).default(1_000_000),
  importErrors: wholeNumber(1, 100_000).default(100),
  exportRowsXlsx: wholeNumber(1, 1_000_000).default(100_000),
  exportRowsCsv: wholeNumber(1, 100_000_000).default(1_000_000),
  jobConcurrency: wholeNumber(1, 32).default(2),
  jobRetentionDays: wholeNumber(1, 3650).default(7),
};

export const FILE_VARIABLES = {
  filesDir: 'ORRERY_FILES_DIR',
  's3.bucket': 'ORRERY_S3_BUCKET',
  's3.endpoint': 'ORRERY_S3_ENDPOINT',
  's3.region': 'ORRERY_S3_REGION',
  's3.accessKeyId': 'ORRERY_S3_ACCESS_KEY_ID',
  's3.secretAccessKey': 'ORRERY_S3_SECRET_ACCESS_KEY',
  uploadLimit: 'ORRERY_UPLOAD_LIMIT',
  importRows: 'ORRERY_IMPORT_ROWS',
  importErrors: 'ORRERY_IMPORT_ERRORS',
  exportRowsXlsx: 'ORRERY_EXPORT_ROWS_XLSX',
  exportRowsCsv: 'ORRERY_EXPORT_ROWS_CSV',
  jobConcurrency: 'ORRERY_JOB_CONCURRENCY',
  jobRetentionDays: 'ORRERY_JOB_RETENTION_DAYS',
};
