import { isSame, recordsIn, type Values } from '../views/values.js';

/** Their list, without what the user removed, and with what the user changed or added. */
export function mergeLists(former: unknown, mine: unknown, theirs: unknown): Values[] {
  const [before, after] = [recordsIn(former), recordsIn(mine)];
  const among = (rows: Values[], row: Values): Values | undefined =>
    rows.find(({ id }) => id === row.id);
  const kept = recordsIn(theirs).flatMap((row) => {
    const [was, is] = [among(before, row), among(after, row)];
    if (!was) return is ? [] : [row];
    return is ? [isSame(was, is) ? row : is] : [];
  });
  return [...kept, ...after.filter((row) => !among(before, row))];
}
