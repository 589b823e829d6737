<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, reactive, ref, shallowRef, watch } from 'vue';
import { api } from '../api/api.js';
import LoadState from '../feedback/LoadState.vue';
import { useBusy } from '../feedback/use-busy.js';
import LabelledField from '../forms/LabelledField.vue';
import SelectField from '../forms/SelectField.vue';
import TextField from '../forms/TextField.vue';
import { language, t } from '../i18n/i18n.js';
import type { ViewScope } from '../render/scopes.js';
import JobReport from './JobReport.vue';
import { localTimeZone, useJob, type Job } from './jobs.js';
import { useTemplates } from './use-templates.js';

const { view } = defineProps<{ view: ViewScope }>();
const emit = defineEmits<{ close: [] }>();

const { load, name: template, chosen, options } = useTemplates(view, 'import');
const file = shallowRef<File>();
const strategy = ref('allEach');
const more = reactive({
  upsertBy: '',
  sheet: '',
  dateFormat: '',
  decimalSeparator: '',
  encoding: '',
  timeZone: localTimeZone(),
});
const busy = useBusy();
const job = useJob(({ rows }) => void (rows.imported > 0 && view.refresh()));

watch(chosen, (current) => (strategy.value = current?.strategy ?? 'allEach'));
const strategies = computed(() => [
  { value: 'allEach', label: t('Import nothing, and list the errors') },
  { value: 'all', label: t('Import nothing, and stop at the first error') },
  { value: 'each', label: t('Import the other rows') },
  ...(chosen.value?.strategy === 'standard'
    ? [{ value: 'standard', label: t('Let the module decide') }]
    : []),
]);
const blank = computed(
  () => `/api/templates/${view.model.name}/${template.value}/file?language=${language.value}`,
);

function pick({ target }: Event): void {
  if (target instanceof HTMLInputElement) file.value = target.files?.[0];
}

const start = (dryRun: boolean): Promise<void> =>
  busy.run(async () => {
    const given = Object.fromEntries(
      Object.entries(more).filter(([, value]) => value.trim() !== ''),
    );
    const query = {
      ...given,
      template: template.value,
      strategy: strategy.value,
      dryRun,
      fileName: file.value?.name.slice(-200),
    };
    job.value = await api.request<Job>('POST', `/api/imports/${view.model.name}`, {
      query,
      file: file.value,
    });
  });
</script>

<template>
  <div>
    <JobReport v-if="job" :job>
      <NButton @click="job = undefined">{{ t('Back') }}</NButton>
      <NButton
        v-if="job.dryRun && job.state === 'success'"
        type="primary"
        :loading="busy.now"
        @click="start(false)"
        >{{ t('Import') }}</NButton
      >
      <NButton v-else type="primary" @click="emit('close')">{{ t('Done') }}</NButton>
    </JobReport>
    <LoadState :load>
      <form v-show="!job" class="stack" @submit.prevent="start(false)">
        <SelectField
          v-if="options.length > 1"
          v-model="template"
          :label="t('Template')"
          :options
          required
        />
        <LabelledField v-slot="{ id }" :label="t('File')" required>
          <input :id class="picker" type="file" accept=".xlsx,.xls,.csv,.tsv,.txt" @change="pick" />
          <a :href="blank" download>{{ t('Download a blank template') }}</a>
        </LabelledField>
        <SelectField
          v-model="strategy"
          :label="t('If a row has an error')"
          :options="strategies"
          required
        />
        <details>
          <summary>{{ t('More options') }}</summary>
          <div class="grid more">
            <TextField
              v-model="more.upsertBy"
              :label="t('Update records with the same')"
              placeholder="code"
            />
            <TextField v-model="more.sheet" :label="t('Sheet')" />
            <TextField
              v-model="more.dateFormat"
              :label="t('Date format (dateFormat)')"
              placeholder="dd/MM/yyyy"
            />
            <TextField
              v-model="more.decimalSeparator"
              :label="t('Decimal mark (decimalSeparator)')"
              placeholder=","
            />
            <TextField v-model="more.encoding" :label="t('Encoding')" placeholder="gb18030" />
            <TextField v-model="more.timeZone" :label="t('Time zone')" />
          </div>
        </details>
        <div class="cluster buttons">
          <NButton :disabled="!file || busy.now" @click="start(true)">{{
            t('Only check')
          }}</NButton>
          <NButton type="primary" attr-type="submit" :disabled="!file" :loading="busy.now">{{
            t('Import')
          }}</NButton>
        </div>
      </form>
    </LoadState>
  </div>
</template>

<style scoped>
.picker {
  display: block;
  width: 100%;
  margin-bottom: 6px;
  padding: 22px;
  border: 1px dashed var(--border-strong);
  border-radius: var(--radius);
  background: var(--subtle);
  color: inherit;
  font: inherit;
}

.picker::file-selector-button {
  margin-inline-end: 12px;
  padding: 6px 14px;
  border: 1px solid var(--border-strong);
  border-radius: 8px;
  background: var(--surface);
  color: inherit;
  font: inherit;
  cursor: pointer;
}

summary {
  width: fit-content;
  color: var(--muted);
  cursor: pointer;
}

.more {
  margin-top: 12px;
}

.more > * {
  --span: 6;
}

.buttons {
  justify-content: flex-end;
}
</style>
