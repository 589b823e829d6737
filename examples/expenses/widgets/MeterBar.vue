<script setup lang="ts">
import type { ControlAttributes } from 'orrery/console';

defineProps<{ percent: number; control: ControlAttributes }>();
</script>

<template>
  <span
    class="meter"
    role="meter"
    :aria-label="control['aria-label']"
    :aria-valuenow="Math.min(percent, 100)"
  >
    <span class="track">
      <span :class="{ over: percent > 100 }" :style="{ width: `${Math.min(percent, 100)}%` }" />
    </span>
    {{ percent }}%
  </span>
</template>

<style scoped>
.meter {
  display: flex;
  align-items: center;
  gap: 10px;
}

.track {
  display: flex;
  flex: 1;
  height: 8px;
  overflow: hidden;
  border-radius: 4px;
  background: var(--border);
}

.track span {
  background: var(--accent);
}

.track .over {
  background: var(--danger);
}
</style>
