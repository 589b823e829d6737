import type { RequestOptions } from '@orrery/client';
import type { Values } from '../views/values.js';
import { api } from './api.js';

export interface RecordPage {
  readonly items: Values[];
  readonly nextCursor?: string | null;
  readonly total?: number;
}

export const recordsPath = (model: string, id?: string): string =>
  ['/api/records', ...[model, id ?? []].flat().map(encodeURIComponent)].join('/');

export const findRecords = (model: string, options: RequestOptions): Promise<RecordPage> =>
  api.request('GET', recordsPath(model), options);
