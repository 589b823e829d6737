<!-- Makes one record the subject of the fields and actions inside. -->
<script setup lang="ts">
import type { ModelDescription, ViewType } from '@orrery/model/views';
import { provide } from 'vue';
import type { Values } from '../views/values.js';
import { RECORD, type RecordEditor } from './scopes.js';

const props = defineProps<{
  model: ModelDescription;
  viewType: ViewType;
  values: Values;
  editor?: RecordEditor;
}>();

provide(RECORD, props);
</script>

<template>
  <slot />
</template>
