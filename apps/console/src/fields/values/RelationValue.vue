<script setup lang="ts">
import type { FieldDescription } from '@orrery/model/views';
import { computed } from 'vue';
import { idOf, isToMany, recordsIn } from '../../views/values.js';
import RecordLink from '../RecordLink.vue';
import NoValue from './NoValue.vue';

const { value, most = 12 } = defineProps<{
  value: unknown;
  field: FieldDescription;
  most?: number;
}>();

const records = computed(() => recordsIn(value));
</script>

<template>
  <span v-if="records.length > 0">
    <RecordLink
      v-for="record in records.slice(0, most)"
      :key="idOf(record)"
      :class="{ chip: isToMany(field) }"
      :model="field.target ?? ''"
      :record
    />
    <span v-if="records.length > most" class="muted">+{{ records.length - most }}</span>
  </span>
  <NoValue v-else />
</template>

<style scoped>
.chip {
  margin-right: 4px;
}
</style>
