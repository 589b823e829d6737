<script setup lang="ts">
import { NButton } from 'naive-ui';
import { t } from '../i18n/i18n.js';

defineProps<{ message: string; label: string; danger: boolean }>();
const emit = defineEmits<{ close: [confirmed: boolean] }>();
</script>

<template>
  <div class="stack">
    <span class="message">{{ message }}</span>
    <div class="cluster buttons">
      <NButton @click="emit('close', false)">{{ t('Cancel') }}</NButton>
      <NButton :type="danger ? 'error' : 'primary'" @click="emit('close', true)">
        {{ label }}
      </NButton>
    </div>
  </div>
</template>

<style scoped>
.message {
  overflow-wrap: anywhere;
}

.buttons {
  justify-content: flex-end;
}
</style>
