<!-- A label, a control, and what is said about it. The control takes the slot's `id` and `describedBy`. -->
<script setup lang="ts">
import { useId } from 'vue';
import FindingList from './FindingList.vue';
import type { Finding } from './findings.js';

const { findings = [] } = defineProps<{
  label: string;
  hint?: string;
  required?: boolean;
  /** For a value that is only shown. */
  plain?: boolean;
  findings?: readonly Finding[];
}>();
defineSlots<{ default(control: { id: string; describedBy: string }): unknown }>();

const id = useId();
</script>

<template>
  <div class="field" :class="{ plain }">
    <div class="label" :class="{ required }">
      <span v-if="plain">{{ label }}</span>
      <label v-else :for="id">{{ label }}</label>
    </div>
    <slot :id :described-by="`${id}-notes`" />
    <div :id="`${id}-notes`">
      <div v-if="hint" class="muted hint">{{ hint }}</div>
      <FindingList v-if="!plain || findings.length > 0" :findings />
    </div>
  </div>
</template>

<style scoped>
.field {
  min-width: 0;
  overflow-wrap: anywhere;
}

.label {
  margin-bottom: 5px;
  font-size: 13px;
  font-weight: 500;
}

.plain > .label {
  margin-bottom: 2px;
  color: var(--muted);
  font-weight: 400;
}

.required::after {
  color: var(--danger);
  content: ' *' / '';
}

.hint {
  margin-top: 3px;
  font-size: 13px;
}
</style>
