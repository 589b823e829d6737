import { isJsonObject, type JsonObject } from '@orrery/documents';
import {
  CLEAR_LENS,
  InvalidValue,
  newValues,
  parseValue,
  valueToText,
  type Field,
  type Model,
  type Relation,
  type Values,
} from '@orrery/model';
import { isBlank, ownsRecords } from './references.js';

// A file holds whole records, with what the server sets in them. These give the body of an API write.

/** A blank cell means the default, except in a row with an id, which is a copy of a record as it was. */
export function bodyOfNew(model: Model, values: Values): JsonObject {
  const isCopy = !isBlank(values.id);
  const body = newValues();
  for (const name of Object.keys(values)) {
    const [member, value] = [CLEAR_LENS.find(model, name), values[name]];
    if (member?.readonly) continue;
    if (member?.kind === 'relation') {
      if (!isBlank(value)) body[name] = ownsRecords(member) ? linesOf(member, value, []) : value;
    } else if (value !== null || (isCopy && member?.default && !member.required)) {
      body[name] = value;
    }
  }
  return body;
}

/** Only what differs from the record as the caller sees it, which may be nothing. */
export function bodyOfChange(model: Model, values: Values, seen: Values): JsonObject {
  const body = newValues();
  for (const name of Object.keys(values)) {
    const [member, value] = [CLEAR_LENS.find(model, name), values[name]];
    if (member?.readonly) continue;
    const isSeen = Object.hasOwn(seen, name);
    if (member?.kind !== 'relation') {
      if (!member || !isSeen || !isSame(member, value, seen[name])) body[name] = value;
      continue;
    }
    const current = [seen[name]].flat().filter(isJsonObject);
    const links = ownsRecords(member) ? linesOf(member, value, current) : value;
    const named = new Set<unknown>([links ?? []].flat());
    const isKept = named.size === current.length && current.every(({ id }) => named.has(id));
    if (!isSeen || !isKept) body[name] = links;
  }
  return body;
}

/** A line is one of the current ones when it has that one's id, its unique key, or all of its values. */
function linesOf({ target }: Relation, given: unknown, current: readonly Values[]): unknown[] {
  const unmatched = new Set(current);
  const keys = target.indexes.flatMap(({ unique, fields }) => (unique ? [fields] : []));

  return [given]
    .flat()
    .filter((line) => !isBlank(line))
    .map((line) => {
      if (!isJsonObject(line)) return line;
      if (Object.keys(line).join() === 'id') return line.id;
      const changesTo = (old: Values): JsonObject => bodyOfChange(target, line, old);
      const hasKeyOf = (old: Values): boolean =>
        keys.some((key) => {
          const named = key.filter((name) => !isBlank(line[name]));
          return named.length > 0 && named.every((name) => !(name in changesTo(old)));
        });
      const candidates = [...unmatched];
      const old =
        candidates.find(({ id }) => id === line.id) ??
        candidates.find((each) => Object.keys(changesTo(each)).length === 0) ??
        candidates.find(hasKeyOf);
      if (!old) return bodyOfNew(target, line);
      unmatched.delete(old);
      const changes = changesTo(old);
      return Object.keys(changes).length === 0 ? old.id : { ...changes, id: old.id };
    });
}

/** A cell cannot tell empty text from no value, so neither replaces the other. */
function isSame(field: Field, given: unknown, seen: unknown): boolean {
  const textOf = (value: unknown): unknown => {
    const parsed = parseValue(field, value);
    if (field.type === 'file') return isJsonObject(parsed) ? parsed.id : '';
    return valueToText(field, parsed) ?? '';
  };
  try {
    return given === seen || textOf(given) === textOf(seen);
  } catch (error) {
    if (error instanceof InvalidValue) return false;
    throw error;
  }
}
