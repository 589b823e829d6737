<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, reactive, ref, watch } from 'vue';
import { api } from '../api/api.js';
import LoadState from '../feedback/LoadState.vue';
import { useBusy } from '../feedback/use-busy.js';
import CheckField from '../forms/CheckField.vue';
import SelectField from '../forms/SelectField.vue';
import { language, t } from '../i18n/i18n.js';
import type { ViewScope } from '../render/scopes.js';
import JobReport from './JobReport.vue';
import { localTimeZone, useJob, type Job } from './jobs.js';
import { useTemplates } from './use-templates.js';

const { view } = defineProps<{ view: ViewScope }>();
const emit = defineEmits<{ close: [] }>();

const FORMATS = [
  { value: 'xlsx', label: 'Excel (xlsx)' },
  { value: 'csv', label: 'CSV' },
];

const { load, name: template, chosen, options } = useTemplates(view, 'export');
const format = ref('xlsx');
const leftOut = reactive(new Set<string>());
const busy = useBusy();
const job = useJob(({ file }) => {
  if (file) Object.assign(document.createElement('a'), { href: file, download: '' }).click();
});

watch(template, () => leftOut.clear());
const columns = computed(() => chosen.value?.columns ?? []);
const kept = computed(() =>
  columns.value.map(({ name }) => name).filter((name) => !leftOut.has(name)),
);
const labelOf = ({ name, label }: { name: string; label: string }): string =>
  t((label === name && view.model.fields[name]?.label) || label);

const start = (): Promise<void> =>
  busy.run(async () => {
    const body = {
      template: template.value,
      format: format.value,
      fields: leftOut.size > 0 ? kept.value.join() : undefined,
      filter: view.list?.filter,
      sort: view.list?.sort,
      language: language.value,
      timeZone: localTimeZone(),
    };
    job.value = await api.request<Job>('POST', `/api/exports/${view.model.name}`, { body });
  });
</script>

<template>
  <div>
    <JobReport v-if="job" :job>
      <NButton type="primary" @click="emit('close')">{{ t('Done') }}</NButton>
    </JobReport>
    <LoadState v-else :load>
      <form class="stack" @submit.prevent="start">
        <div class="muted">
          {{ t('The file holds every record that the list’s filters match, on all of its pages.') }}
        </div>
        <SelectField
          v-if="options.length > 1"
          v-model="template"
          :label="t('Template')"
          :options
          required
        />
        <SelectField v-model="format" :label="t('Format')" :options="FORMATS" required />
        <fieldset v-if="columns.length > 0" class="plain-set">
          <legend>{{ t('Columns') }}</legend>
          <CheckField
            v-for="column in columns"
            :key="column.name"
            :label="labelOf(column)"
            :model-value="!leftOut.has(column.name)"
            @update:model-value="leftOut.delete(column.name) || leftOut.add(column.name)"
          />
        </fieldset>
        <div class="cluster buttons">
          <NButton
            type="primary"
            attr-type="submit"
            :disabled="leftOut.size > 0 && kept.length === 0"
            :loading="busy.now"
            >{{ t('Export') }}</NButton
          >
        </div>
      </form>
    </LoadState>
  </div>
</template>

<style scoped>
.plain-set {
  margin: 0;
  padding: 0;
  border: 0;
}

legend {
  padding: 0 0 4px;
  font-size: 13px;
  font-weight: 500;
}

.buttons {
  justify-content: flex-end;
}
</style>
