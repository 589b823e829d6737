<!-- `<element widget="view" model view filter>`: one view inside another. -->
<script setup lang="ts">
import type { ViewNode } from '@orrery/model/views';
import { computed, inject } from 'vue';
import { t } from '../i18n/i18n.js';
import { RECORD, useView, type ViewScope } from '../render/scopes.js';
import { interpolate, interpolateFilter } from './expressions.js';
import ModelView from './ModelView.vue';
import { textOf } from './values.js';

const { node } = defineProps<{ node: ViewNode; title?: string }>();

const MOST_LEVELS = 4;
const depthOf = (scope?: ViewScope): number =>
  scope?.placement === 'embedded' ? depthOf(scope.parent) + 1 : 0;

const parent = useView();
const record = inject(RECORD, undefined);
const model = node.attributes.model ?? parent.model.name;

const options = computed(() => {
  const { filter, id } = node.attributes;
  const values = { parameters: parent.parameters, row: record?.values, ...record?.values };
  return {
    parent,
    filter: filter && interpolateFilter(parent.model, filter, values),
    id: id && textOf(interpolate(parent.model, id, values)),
  };
});

// A new record has nothing related yet, and a view that holds itself must end somewhere.
const isShown =
  !record?.editor?.isNew && depthOf(parent) < MOST_LEVELS && parent.placement !== 'preview';
</script>

<template>
  <section class="stack embedded">
    <h2 v-if="title">{{ t(title) }}</h2>
    <ModelView v-if="isShown" :model :view="node.attributes.view ?? 'table'" :options />
  </section>
</template>

<style scoped>
.embedded {
  gap: 10px;
}
</style>
