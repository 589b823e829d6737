<script setup lang="ts">
import type { FieldDescription } from '@orrery/model/views';
import { displayText } from '../display-text.js';
import NoValue from './NoValue.vue';

defineProps<{ value: unknown; field: FieldDescription; prefix?: string; suffix?: string }>();
</script>

<template>
  <NoValue v-if="value === null || value === ''" />
  <span v-else class="text" :class="`${field.type}-text`"
    >{{ prefix }}{{ displayText(field, value) }}{{ suffix }}</span
  >
</template>

<style scoped>
.text {
  font-variant-numeric: tabular-nums;
}

.field .text {
  white-space: pre-wrap;
}

.json-text {
  font:
    13px ui-monospace,
    monospace;
}
</style>
