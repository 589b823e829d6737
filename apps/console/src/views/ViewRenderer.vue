<!-- Draws a view document for a model, and starts afresh when either changes. -->
<script setup lang="ts">
import type { ModelDescription, ViewNode } from '@orrery/model/views';
import { computed } from 'vue';
import { completeView } from './complete-view.js';
import type { ViewOptions } from './create-view.js';
import type { Values } from './values.js';
import ViewRoot from './ViewRoot.vue';

const { model, document, options } = defineProps<{
  model: ModelDescription;
  document: ViewNode;
  options?: ViewOptions;
}>();
const emit = defineEmits<{ close: [saved?: Values] }>();

const complete = computed(() => completeView(document, model));
const key = computed(() =>
  JSON.stringify([complete.value, model, options?.id, options?.filter, options?.parameters]),
);
</script>

<template>
  <ViewRoot :key :model :document="complete" :options @close="emit('close', $event)" />
</template>
