<!-- One instance of a workflow: its diagram and what has happened. It follows the instance while that moves. -->
<script setup lang="ts">
import { computed, onScopeDispose, watch } from 'vue';
import { api, IN_BACKGROUND } from '../api/api.js';
import LoadState from '../feedback/LoadState.vue';
import StateChip from '../feedback/StateChip.vue';
import { useLoad } from '../feedback/use-load.js';
import { formatDateTime } from '../i18n/format.js';
import { t } from '../i18n/i18n.js';
import WorkflowDiagram from './WorkflowDiagram.vue';
import { instancePath, type Instance, type Workflow } from './workflows.js';

const {
  workflow,
  id,
  version = '',
} = defineProps<{
  workflow: Workflow;
  id: string;
  /** It loads again when this changes. */
  version?: string;
}>();
/** After each load that finds no step about to run. */
const emit = defineEmits<{ rest: [instance: Instance] }>();
defineSlots<{ default?(): unknown }>();

const TOLD = [
  'started',
  'approved',
  'rejected',
  'submitted',
  'returned',
  'reassigned',
  'commented',
  'failed',
  'retried',
  'cancelled',
];
const MOVING_MS = 700;

const load = useLoad(
  () =>
    api.request<Instance>('GET', instancePath({ workflow: workflow.name, id }), {
      headers: IN_BACKGROUND,
    }),
  () => `${id} ${version}`,
);
const entries = computed(
  () => load.data?.timeline?.filter(({ event }) => TOLD.includes(event)) ?? [],
);
const labelOf = (name: string | undefined): string =>
  t(workflow.nodes.find((node) => node.name === name)?.label ?? '');

let timer: ReturnType<typeof setTimeout> | undefined;
watch(
  () => load.data,
  (instance) => {
    clearTimeout(timer);
    if (instance?.steps.some(({ state }) => state === 'ready'))
      timer = setTimeout(() => void load.reload({ quiet: true }), MOVING_MS);
    else if (instance) emit('rest', instance);
  },
);
onScopeDispose(() => clearTimeout(timer));
</script>

<template>
  <section class="card padded stack" :aria-label="`${t(workflow.label)} ${id}`">
    <LoadState :load>
      <template v-if="load.data">
        <div class="cluster">
          <h2>{{ t(workflow.label) }}</h2>
          <StateChip :state="load.data.state" />
          <slot />
        </div>
        <WorkflowDiagram :workflow :instance="load.data" />
        <ol>
          <li
            v-for="({ time, event, node, comment, error }, index) in entries"
            :key="index"
            class="cluster"
          >
            <time class="muted" :datetime="time">{{ formatDateTime(time) }}</time>
            <StateChip :state="event" /> {{ labelOf(node) }}
            <q v-if="comment ?? error">{{ comment ?? error }}</q>
          </li>
        </ol>
      </template>
    </LoadState>
  </section>
</template>

<style scoped>
ol {
  display: grid;
  gap: 6px;
  margin: 0;
  padding: 0;
  overflow-wrap: anywhere;
}
</style>
