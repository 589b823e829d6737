import { isJsonObject } from '@orrery/documents';
import { computed, ref, watch, type ComputedRef } from 'vue';
import { readStored, store } from '../theme/preference.js';

export interface Column {
  readonly key: string;
  readonly label: string;
  /** What the column sorts by, if it can. */
  readonly sortKey?: string | undefined;
  readonly align?: 'start' | 'end';
  /** In pixels. */
  readonly width?: number | undefined;
}

export interface ArrangedColumns {
  readonly columns: ComputedRef<Column[]>;
  resize(key: string, width: number): void;
  reorder(keys: readonly string[]): void;
}

/** The columns with the order and widths that this browser's user gave them. */
export function useArrangedColumns(table: string, given: () => readonly Column[]): ArrangedColumns {
  const name = `columns.${table}`;
  const stored = parseStored(readStored(name));
  const order = ref<unknown[]>(Array.isArray(stored.order) ? stored.order : []);
  const widths = ref(new Map(isJsonObject(stored.widths) ? Object.entries(stored.widths) : []));

  watch(
    () => JSON.stringify({ order: order.value, widths: Object.fromEntries(widths.value) }),
    (text) => store(name, text),
  );
  const placeOf = ({ key }: Column): number =>
    order.value.includes(key) ? order.value.indexOf(key) : order.value.length;
  return {
    columns: computed(() =>
      given()
        .map((column) => ({
          ...column,
          width: Number(widths.value.get(column.key)) || column.width,
        }))
        .sort((left, right) => placeOf(left) - placeOf(right)),
    ),
    resize: (key, width) => void widths.value.set(key, width),
    reorder: (keys) => void (order.value = [...keys]),
  };
}

function parseStored(text: string | null): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(text ?? '{}');
    return isJsonObject(value) ? value : {};
  } catch {
    return {};
  }
}
