import type { JobMessage } from '@orrery/contracts';
import { isJsonObject, parseJson, stringifyJson } from '@orrery/documents';
import { newValues, type ImportRow, type Level, type Values } from '@orrery/model';
import type { FileRow } from '../reading/protocol.js';

/** A row of a file, with all that has been said about it. */
export class Row implements ImportRow {
  readonly sheet: string;
  readonly row: number;
  readonly messages: JobMessage[];
  failed: boolean;
  skipped = false;
  readonly #json: string;
  #values: Values | undefined;

  constructor({ sheet, row, json, errors = [] }: FileRow) {
    [this.sheet, this.row, this.#json] = [sheet, row, json];
    this.messages = errors.map((error) => ({
      level: 'error',
      sheet,
      ...error,
      row: error.row ?? row,
    }));
    this.failed = errors.length > 0;
  }

  get values(): Values {
    if (this.#values) return this.#values;
    const parsed = parseJson(this.#json);
    return (this.#values = newValues(isJsonObject(parsed) ? parsed : {}));
  }

  get json(): string {
    return this.#values ? stringifyJson(this.#values) : this.#json;
  }

  message(text: string, { field, level = 'error' }: { field?: string; level?: Level } = {}): void {
    const { sheet, row } = this;
    this.messages.push({ level, sheet, row, ...(field && { field }), message: text });
    this.failed ||= level === 'error';
  }

  skip(): void {
    this.skipped = true;
  }
}
