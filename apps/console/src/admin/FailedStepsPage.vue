<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { api } from '../api/api.js';
import { allItems } from '../api/pages.js';
import { confirm } from '../feedback/overlays.js';
import { useBusy } from '../feedback/use-busy.js';
import { useLoad } from '../feedback/use-load.js';
import { formatDateTime } from '../i18n/format.js';
import { t } from '../i18n/i18n.js';
import ListPage from '../lists/ListPage.vue';
import InstanceCard from '../tasks/InstanceCard.vue';
import { instancePath, loadWorkflows, type Instance } from '../tasks/workflows.js';

const busy = useBusy();
const load = useLoad(async () => {
  const failed = (await loadWorkflows()).map(async (definition) => {
    const instances = await allItems<Instance>(
      `/api/workflows/${definition.name}/instances`,
      { state: 'failed' },
      200,
    );
    return instances.map((instance) => ({
      ...instance,
      definition,
      process: t(definition.label),
      step: instance.steps.filter(({ state }) => state === 'failed').map(({ node }) => node),
    }));
  });
  return (await Promise.all(failed))
    .flat()
    .sort((left, right) => Number(right.id) - Number(left.id));
});
const columns = computed(() => [
  { key: 'process', label: t('Workflow') },
  { key: 'step', label: t('Step') },
  { key: 'error', label: t('Error'), width: 380 },
  { key: 'recordId', label: t('Record') },
  { key: 'startedAt', label: t('Started') },
]);

async function act(instance: Instance, verb: 'retry' | 'cancel'): Promise<void> {
  if (
    verb === 'cancel' &&
    !(await confirm(t('Its remaining steps will never run.'), {
      label: t('Cancel the instance'),
      danger: true,
    }))
  )
    return;
  await api.request('POST', `${instancePath(instance)}/${verb}`);
  await load.reload();
}
</script>

<template>
  <ListPage :title="t('Failed steps')" :load :columns :none="t('No workflow has a failed step')">
    <template #cell="{ row, column }">
      <RouterLink
        v-if="column === 'recordId' && row.recordId"
        :to="`/${row.definition.model}/${row.recordId}`"
        >{{ row.recordId }}</RouterLink
      >
      <template v-else-if="column === 'startedAt'">{{ formatDateTime(row.startedAt) }}</template>
    </template>
    <template #expand="{ row }"><InstanceCard :id="row.id" :workflow="row.definition" /></template>
    <template #actions="{ row }">
      <NButton text type="primary" @click="busy.run(() => act(row, 'retry'))">{{
        t('Retry')
      }}</NButton>
      <NButton text type="primary" @click="busy.run(() => act(row, 'cancel'))">{{
        t('Cancel')
      }}</NButton>
    </template>
  </ListPage>
</template>
