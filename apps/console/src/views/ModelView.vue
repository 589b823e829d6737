<!-- One of a model's views, by its name or its type. -->
<script setup lang="ts">
import { computed } from 'vue';
import { loadModelWithTargets } from '../api/models.js';
import EmptyState from '../feedback/EmptyState.vue';
import LoadState from '../feedback/LoadState.vue';
import { useLoad } from '../feedback/use-load.js';
import { t } from '../i18n/i18n.js';
import { session } from '../session/session.js';
import { chooseView } from './complete-view.js';
import type { ViewOptions } from './create-view.js';
import type { Values } from './values.js';
import ViewRenderer from './ViewRenderer.vue';

const { model, view, options } = defineProps<{
  model: string;
  view: string;
  options?: ViewOptions;
}>();
const emit = defineEmits<{ close: [saved?: Values] }>();

const load = useLoad(
  () => loadModelWithTargets(model),
  () => `${model} ${session.revision}`,
);
const document = computed(() => load.data && chooseView(load.data, view));
</script>

<template>
  <div>
    <LoadState :load>
      <ViewRenderer
        v-if="load.data && document"
        :model="load.data"
        :document
        :options
        @close="emit('close', $event)"
      />
      <EmptyState v-else :title="t('There is no such view, or you may not see it')" />
    </LoadState>
  </div>
</template>
