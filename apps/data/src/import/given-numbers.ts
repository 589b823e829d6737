import type { Field, Model } from '@orrery/model';
import type { RecordInput } from '../input/record-input.js';
import type { Work } from '../work.js';

interface Highest {
  readonly model: Model;
  readonly field: Field;
  /** The date part, as it is spelled in the number. */
  readonly period: string;
  readonly number: number;
}

/** The highest numbers that a file gave to sequence fields, which their counters must not hand out again. */
export class GivenNumbers {
  private readonly highest = new Map<string, Highest>();

  note({ model, values }: RecordInput): void {
    for (const field of model.fields.values()) {
      const value = field.sequence && values[field.name];
      if (typeof value !== 'string' && typeof value !== 'number') continue;
      const { prefix = '', date = '' } = field.sequence ?? {};
      const [text, end] = [String(value), prefix.length + date.length];
      const [period, digits] = [text.slice(prefix.length, end), text.slice(end)];
      const isDated = period.replace(/\d/g, '') === date.replace(/yyyy|yy|MM|dd/g, '');
      if (!text.startsWith(prefix) || !isDated || !/^\d{1,15}$/.test(digits)) continue;
      const [key, number] = [`${model.name} ${field.name} ${period}`, Number(digits)];
      if (number > (this.highest.get(key)?.number ?? -1))
        this.highest.set(key, { model, field, period, number });
    }
  }

  /** A counter never moves back, so this is for just before the commit, which a dry run does not reach. */
  async advanceCounters({ caller, context: { sequences, sql, now } }: Work): Promise<void> {
    for (const { model, field, period, number } of this.highest.values()) {
      // Taking no number of a sequence that starts further on moves its counter up to that start.
      const sequence = { date: period, start: number + 1, step: 1 };
      const { tenant } = caller.identity;
      await sequences.take(sql, { tenant, model, field, sequence, count: 0, now });
    }
  }
}
