<script setup lang="ts">
import { computed, watch } from 'vue';
import { api } from '../api/api.js';
import { allItems } from '../api/pages.js';
import StateChip from '../feedback/StateChip.vue';
import { toastError } from '../feedback/toasts.js';
import { useLoad } from '../feedback/use-load.js';
import { formatDateTime } from '../i18n/format.js';
import { t } from '../i18n/i18n.js';
import ListPage from '../lists/ListPage.vue';
import JobReport from './JobReport.vue';
import { useJob, type Job } from './jobs.js';

const { id = '' } = defineProps<{ id?: string }>();

const load = useLoad(() => allItems<Job>('/api/jobs', {}, 100));
const job = useJob(() => void load.reload());
const columns = computed(() => [
  { key: 'fileName', label: t('File') },
  { key: 'kind', label: t('Kind') },
  { key: 'model', label: t('Model') },
  { key: 'state', label: t('State') },
  { key: 'createdAt', label: t('Started') },
]);

watch(
  () => id,
  async () => {
    job.value = undefined;
    if (id === '') return;
    const found = await api
      .request<Job>('GET', `/api/jobs/${encodeURIComponent(id)}`)
      .catch(toastError);
    if (found?.id === id) job.value = found;
  },
  { immediate: true },
);
</script>

<template>
  <div class="stack">
    <section v-if="job" class="card padded stack" :aria-label="job.fileName">
      <strong>{{ job.fileName }}</strong>
      <JobReport :job />
    </section>
    <ListPage
      :title="t('Imports and exports')"
      :load
      :columns
      :none="t('You have imported and exported nothing lately')"
    >
      <template #cell="{ row, column }">
        <RouterLink v-if="column === 'fileName'" :to="`/jobs/${row.id}`">{{
          row.fileName
        }}</RouterLink>
        <template v-else-if="column === 'kind'">{{
          row.kind === 'import' ? t('Import') : t('Export')
        }}</template>
        <StateChip v-else-if="column === 'state'" :state="row.state" />
        <template v-else-if="column === 'createdAt'">{{ formatDateTime(row.createdAt) }}</template>
      </template>
    </ListPage>
  </div>
</template>
