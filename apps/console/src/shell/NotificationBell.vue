<script setup lang="ts">
import { Bell } from 'lucide-vue-next';
import { defineAsyncComponent, onScopeDispose } from 'vue';
import { openOverlay } from '../feedback/overlays.js';
import { t } from '../i18n/i18n.js';
import { notices, refreshNotifications } from './notifications.js';

const POLL_MS = 20_000;

const component = defineAsyncComponent(() => import('./NotificationList.vue'));
const timer = setInterval(() => void refreshNotifications(), POLL_MS);
onScopeDispose(() => clearInterval(timer));
void refreshNotifications();

function open(): void {
  void refreshNotifications();
  void openOverlay({ title: t('Notifications'), kind: 'drawer', size: 'small', component });
}
</script>

<template>
  <button
    type="button"
    class="plain-button icon-button bell"
    :aria-label="t('Notifications: {count} unread', { count: notices.unread })"
    @click="open"
  >
    <Bell />
    <span v-if="notices.unread > 0">{{ notices.unread > 99 ? '99+' : notices.unread }}</span>
  </button>
</template>

<style scoped>
.bell {
  position: relative;
}

span {
  position: absolute;
  top: -3px;
  left: 14px;
  padding: 0 4.5px;
  border-radius: 8px;
  background: var(--danger);
  color: var(--surface);
  font-size: 10.5px;
  font-weight: 600;
}
</style>
