<script setup lang="ts">
import { CircleAlert, CircleCheck, Info, TriangleAlert, X } from 'lucide-vue-next';
import { t } from '../i18n/i18n.js';
import { dismiss, toasts } from './toasts.js';

const ICONS = { success: CircleCheck, info: Info, warning: TriangleAlert, error: CircleAlert };
</script>

<template>
  <div class="toasts" role="status" aria-live="polite" aria-atomic="false">
    <div v-for="shown in toasts" :key="shown.id" class="toast card" :class="shown.level">
      <component :is="ICONS[shown.level]" class="sign" aria-hidden="true" />
      <span>{{ shown.text }}</span>
      <button class="plain-button icon-button" :aria-label="t('Dismiss')" @click="dismiss(shown)">
        <X />
      </button>
    </div>
  </div>
</template>

<style scoped>
.toasts {
  position: fixed;
  z-index: 9000;
  bottom: 20px;
  left: 50%;
  display: grid;
  gap: 8px;
  width: max-content;
  max-width: min(520px, 100vw - 24px);
  transform: translateX(-50%);
  pointer-events: none;
}

.toast {
  display: flex;
  align-items: center;
  gap: 10px;
  padding: 8px 8px 8px 14px;
  background: var(--raised);
  box-shadow: 0 8px 28px rgb(10 12 24 / 20%);
}

span {
  flex: 1;
  overflow-wrap: anywhere;
  white-space: pre-line;
}

button {
  pointer-events: auto;
}

.sign {
  color: var(--info);
}

.success .sign {
  color: var(--success);
}

.warning .sign {
  color: var(--warning);
}

.error .sign {
  color: var(--danger);
}
</style>
