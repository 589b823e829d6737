<script setup lang="ts">
import { t } from 'orrery/console';
</script>

<template>
  <span class="chip">{{ t('Example data') }}</span>
</template>

<style scoped>
.chip {
  --tone: var(--teal);
  margin-right: 8px;
}

@media (max-width: 720px) {
  .chip {
    display: none;
  }
}
</style>
