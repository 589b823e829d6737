<script setup lang="ts">
import { Bell } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import EmptyState from '../feedback/EmptyState.vue';
import { toastError } from '../feedback/toasts.js';
import { formatDateTime } from '../i18n/format.js';
import { t } from '../i18n/i18n.js';
import { markRead, notices, type Notice } from './notifications.js';
import { router } from './router.js';

const emit = defineEmits<{ close: [] }>();

async function follow(notice: Notice): Promise<void> {
  await markRead(notice).catch(toastError);
  const { taskId, jobId } = notice;
  const path = taskId ? `/tasks/${taskId}` : jobId && `/jobs/${jobId}`;
  if (!path) return;
  emit('close');
  await router.push(path);
}
</script>

<template>
  <div>
    <EmptyState v-if="notices.items.length === 0" :icon="Bell" :title="t('No notifications')" />
    <NButton v-if="notices.unread > 0" size="small" @click="markRead().catch(toastError)">
      {{ t('Mark all as read') }}
    </NButton>
    <button
      v-for="notice in notices.items"
      :key="notice.id"
      type="button"
      class="plain-button notice"
      :class="{ unread: !notice.readAt }"
      @click="follow(notice)"
    >
      <strong>{{ t(notice.title) }}</strong>
      <span v-if="notice.message">{{ notice.message }}</span>
      <span class="muted">{{ formatDateTime(notice.createdAt) }}</span>
    </button>
  </div>
</template>

<style scoped>
.notice {
  display: grid;
  gap: 0;
  width: 100%;
  margin-top: 8px;
  padding: 10px 12px;
  overflow-wrap: anywhere;
}

.unread {
  background: var(--accent-soft);
}

strong {
  font-weight: 500;
}
</style>
