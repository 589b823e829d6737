<script setup lang="ts">
import { useId } from 'vue';
import { t } from '../i18n/i18n.js';

defineProps<{ title?: string; card?: boolean }>();

const titleId = useId();
</script>

<template>
  <div
    class="stack group"
    :class="{ 'card padded': card }"
    role="group"
    :aria-labelledby="title && titleId"
  >
    <h2 v-if="title" :id="titleId">{{ t(title) }}</h2>
    <div class="grid"><slot /></div>
  </div>
</template>

<style scoped>
.group {
  gap: 12px;
}

.group + .group:not(.card, [style]) {
  margin-top: 4px;
  padding-top: 18px;
  border-top: 1px solid var(--border);
}
</style>
