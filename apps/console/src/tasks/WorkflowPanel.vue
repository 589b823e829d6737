<!-- Below a record: the latest instance of each workflow that has run on it. -->
<script setup lang="ts">
import { ref, watch } from 'vue';
import { allItems } from '../api/pages.js';
import { useLoad } from '../feedback/use-load.js';
import { t } from '../i18n/i18n.js';
import type { ViewScope } from '../render/scopes.js';
import { refreshNotifications } from '../shell/notifications.js';
import { textOf, type Values } from '../views/values.js';
import InstanceCard from './InstanceCard.vue';
import { openTaskIn, openTasks } from './open-tasks.js';
import { loadWorkflows, type Instance } from './workflows.js';

const { view, record } = defineProps<{ view: ViewScope; record: Values }>();

/** A change starts its workflow through an event, a moment after the record shows it. */
const TRIGGER_MS = 1000;

const looks = ref(0);
const load = useLoad(
  async ({ quiet }) => {
    const own = (await loadWorkflows()).filter(
      ({ model }) => model === (view.model.proxy ?? view.model.name),
    );
    const latest = own.map(async (workflow) => {
      const instances = await allItems<Instance>(
        `/api/workflows/${workflow.name}/instances`,
        { recordId: textOf(record.id) },
        1,
      );
      return instances.map(({ id }) => ({ workflow, id }));
    });
    if (!quiet && own.length > 0) setTimeout(() => void load.reload({ quiet: true }), TRIGGER_MS);
    looks.value++;
    return (await Promise.all(latest)).flat();
  },
  () => `${textOf(record.id)} ${textOf(record.version)}`,
);
view.onRefresh(() => load.reload({ quiet: true }));
watch(openTasks, () => void load.reload({ quiet: true }));

/** The bell looks only now and then, and the instance may have just made a task for this user. */
const lookForTasks = ({ state }: Instance): void =>
  void (state === 'running' && refreshNotifications());
</script>

<template>
  <InstanceCard
    v-for="{ workflow, id } in load.data"
    :id
    :key="id"
    :workflow
    :version="String(looks)"
    @rest="lookForTasks"
  >
    <RouterLink v-if="openTaskIn(id)" :to="`/tasks/${openTaskIn(id)?.id}`">{{
      t('Open your task')
    }}</RouterLink>
  </InstanceCard>
</template>
