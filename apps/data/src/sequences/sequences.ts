import { Injectable } from '@nestjs/common';
import {
  MAIN,
  valueFromText,
  type Field,
  type Model,
  type SequenceDefinition,
} from '@orrery/model';
import type { Sql } from '@orrery/service-kit';
import { Servers } from '../servers/servers.service.js';

const ADVANCE = `
  INSERT INTO data.sequences AS counter (tenant, model, field, period, last)
  VALUES ($1, $2, $3, $4, $5::bigint + $6::bigint * ($7::bigint - 1))
  ON CONFLICT (tenant, model, field, period)
  DO UPDATE SET last = greatest(counter.last + $6::bigint * $7::bigint, excluded.last)
  RETURNING last::text`;

/** The record commits on another server, which flushes nothing here, so a crash would give its number out again. */
const ADVANCE_DURABLY = `${ADVANCE}, set_config('synchronous_commit', 'on', true)`;

export interface NumberRequest {
  readonly tenant: string;
  readonly model: Model;
  readonly field: Field;
  readonly sequence: SequenceDefinition;
  readonly count: number;
  readonly now: Date;
}

/** Numbers such as `P202603010001`. Each tenant counts for itself, and starts again when the date part changes. */
@Injectable()
export class Sequences {
  constructor(private readonly servers: Servers) {}

  /**
   * A gapless counter advances in `transaction`, and stays locked until that ends. Any other advances
   * beside it, so writers never queue behind it. Throws `InvalidValue`.
   */
  async take(
    transaction: Sql,
    { tenant, model, field, sequence, count, now }: NumberRequest,
  ): Promise<unknown[]> {
    const { prefix = '', date = '', digits = 1, start = 1, step = 1, gapless } = sequence;
    const period = formatDate(date, now);
    const values = [tenant, model.base.name, field.name, period, start, step, count];
    const [row] = gapless
      ? await transaction.query<{ last: string }>(ADVANCE, values)
      : await this.advanceAside(model, values);

    return Array.from({ length: count }, (_, index) => {
      const number = BigInt(row?.last ?? 0) - BigInt(step) * BigInt(count - 1 - index);
      return valueFromText(field, prefix + period + String(number).padStart(digits, '0'));
    });
  }

  /** A model on several servers counts on the main one. */
  private async advanceAside({ placement }: Model, values: unknown[]): Promise<{ last: string }[]> {
    const { aside } = await this.servers.get(
      (!placement.databases && placement.dataSources[0]) || MAIN,
    );
    const statement = placement.databases
      ? { name: 'advance durably', text: ADVANCE_DURABLY }
      : { name: 'advance', text: ADVANCE };
    return (await aside.query<{ last: string }>({ ...statement, values })).rows;
  }
}

function formatDate(pattern: string, now: Date): string {
  const iso = now.toISOString();
  const parts: Record<string, string> = {
    yyyy: iso.slice(0, 4),
    yy: iso.slice(2, 4),
    MM: iso.slice(5, 7),
    dd: iso.slice(8, 10),
  };
  return pattern.replace(/yyyy|yy|MM|dd/g, (part) => parts[part] ?? part);
}
