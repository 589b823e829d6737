import type { FieldDescription } from '@orrery/model/views';
import { inject, ref, shallowRef, type Ref } from 'vue';
import { loadModel } from '../../api/models.js';
import { findRecords } from '../../api/records.js';
import { toastError } from '../../feedback/toasts.js';
import { allOf, MOST_ROWS, searchFilter } from '../../lists/list-query.js';
import { RECORD, VIEW } from '../../render/scopes.js';
import { interpolateFilter } from '../../views/expressions.js';
import type { Values } from '../../views/values.js';

export interface Candidates {
  readonly records: Ref<readonly Values[]>;
  readonly loading: Ref<boolean>;
  /** Whether there are more than were loaded. */
  readonly isPartial: Ref<boolean>;
  readonly search: (text?: string) => Promise<void>;
}

const PAGE = 50;

/** The records that a relation may point to: within its domain, and the `filter` of its `<field>`. */
export function useCandidates(
  props: { readonly field: FieldDescription; readonly filter?: string | undefined },
  parentField: () => string | undefined,
): Candidates {
  const [view, record] = [inject(VIEW, undefined), inject(RECORD, undefined)];
  const [records, loading, isPartial] = [shallowRef<Values[]>([]), ref(false), ref(false)];
  let latest = 0;

  async function find(text: string): ReturnType<typeof findRecords> {
    const { target = '', domain } = props.field;
    const model = await loadModel(target);
    const scope = { parameters: view?.parameters, row: record?.values, ...record?.values };
    const own = props.filter && interpolateFilter(record?.model ?? model, props.filter, scope);
    // A search looks among all records, of which the domain limits only new choices.
    const limit = record?.viewType === 'search' ? undefined : domain;
    const filter = allOf(limit, own, searchFilter(model, { [model.labelField]: text }));
    const expand = parentField();
    return findRecords(target, { query: { filter, expand, limit: expand ? MOST_ROWS : PAGE } });
  }

  async function search(text = ''): Promise<void> {
    if (view?.placement === 'preview') return;
    const attempt = ++latest;
    loading.value = true;
    const page = await find(text).catch(toastError);
    if (attempt !== latest) return;
    [records.value, isPartial.value, loading.value] = [
      page?.items ?? [],
      !!page?.nextCursor,
      false,
    ];
  }
  return { records, loading, isPartial, search };
}
