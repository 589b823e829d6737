import { computed, ref, type ComputedRef, type Ref } from 'vue';
import { itemsAt } from '../api/pages.js';
import { useLoad, type Load } from '../feedback/use-load.js';
import { t } from '../i18n/i18n.js';
import type { ViewScope } from '../render/scopes.js';
import type { TemplateSummary } from './jobs.js';

interface Templates {
  readonly load: Load<TemplateSummary[]>;
  readonly name: Ref<string>;
  readonly chosen: ComputedRef<TemplateSummary | undefined>;
  readonly options: ComputedRef<{ value: string; label: string }[]>;
}

/** The templates that suit a view, and the one that is chosen. */
export function useTemplates(view: ViewScope, use: 'import' | 'export'): Templates {
  const name = ref('');
  const query = new URLSearchParams({ use, view: view.name ?? view.type });
  const load = useLoad(async () => {
    const all = await itemsAt<TemplateSummary>(
      `/api/templates/${view.model.name}?${query.toString()}`,
    );
    name.value = all[0]?.name ?? '';
    return all;
  });
  return {
    load,
    name,
    chosen: computed(() => load.data?.find((template) => template.name === name.value)),
    options: computed(() =>
      (load.data ?? []).map((template) => ({
        value: template.name,
        label: template.name === 'default' ? t('All fields') : t(template.label),
      })),
    ),
  };
}
