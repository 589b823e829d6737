<script setup lang="ts">
import { computed, watch } from 'vue';
import { allItems } from '../api/pages.js';
import { useLoad } from '../feedback/use-load.js';
import { formatDateTime } from '../i18n/format.js';
import { t } from '../i18n/i18n.js';
import ListPage from '../lists/ListPage.vue';
import { openTasks } from './open-tasks.js';
import { loadSubjects } from './subjects.js';
import TaskDetail from './TaskDetail.vue';
import { loadWorkflows, type Task } from './workflows.js';

const { id = '' } = defineProps<{ id?: string }>();

const load = useLoad(
  async () => {
    const [tasks, workflows] = await Promise.all([
      allItems<Task>('/api/tasks', {}, 1000),
      loadWorkflows(),
    ]);
    const subjectOf = await loadSubjects(tasks);
    return tasks.map((task) => ({
      ...task,
      subject: subjectOf(task),
      process: t(workflows.find(({ name }) => name === task.workflow)?.label ?? task.workflow),
    }));
  },
  () => id,
);
watch(openTasks, () => void load.reload({ quiet: true }));

const columns = computed(() => [
  { key: 'title', label: t('Task') },
  { key: 'subject', label: t('Record') },
  { key: 'process', label: t('Workflow') },
  { key: 'createdAt', label: t('Received') },
  { key: 'dueAt', label: t('Due') },
]);
const isLate = ({ dueAt }: Task): boolean => dueAt !== null && Date.parse(dueAt) < Date.now();
</script>

<template>
  <TaskDetail v-if="id" :id :key="id" />
  <ListPage v-else :title="t('Tasks')" :load :columns :none="t('Nothing is waiting for you')">
    <template #cell="{ row, column }">
      <RouterLink v-if="column === 'title'" :to="`/tasks/${row.id}`">{{ t(row.title) }}</RouterLink>
      <template v-else-if="column === 'createdAt'">{{ formatDateTime(row.createdAt) }}</template>
      <span v-else-if="column === 'dueAt'" :class="{ late: isLate(row) }">{{
        row.dueAt && formatDateTime(row.dueAt)
      }}</span>
    </template>
  </ListPage>
</template>

<style scoped>
.late {
  color: var(--danger);
  font-weight: 600;
}
</style>
