import type { Area } from '@orrery/model/templates';
import type { RawCell, RawRow } from './book.js';

/**
 * Repeats a merged cell's value down its first column, as each of those rows shows it. A merge across
 * columns is a title or a wide cell, and says nothing about the fields that it covers.
 */
export function mergeFiller(merges: readonly Area[]): (row: RawRow) => void {
  const waiting = merges
    .filter(({ top, bottom }) => bottom > top)
    .sort((one, other) => other.top - one.top);
  const open = new Map<number, { bottom: number; value: RawCell }>();
  return (row) => {
    const index = row.number - 1;
    for (const [column, { bottom, value }] of open) {
      if (bottom < index) open.delete(column);
      else {
        row.cells[column] = value;
        (row.covered ??= []).push(column);
      }
    }
    for (let next = waiting.at(-1); next && next.top <= index; next = waiting.at(-1)) {
      waiting.pop();
      const { top, left, bottom } = next;
      if (top === index) open.set(left, { bottom, value: row.cells[left] });
    }
  };
}
