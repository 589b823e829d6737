<script setup lang="ts">
import { Paperclip } from 'lucide-vue-next';
import { computed } from 'vue';
import { formatBytes } from '../../i18n/format.js';
import { t } from '../../i18n/i18n.js';
import NoValue from './NoValue.vue';

/** A `file` is a reference, and a `binary` is base64. */
const { value } = defineProps<{
  value: { id: string; name: string; size: number } | string | null;
}>();

const file = computed(() => {
  if (typeof value !== 'string')
    return value && { ...value, href: `/api/files/${encodeURIComponent(value.id)}` };
  const size = Math.floor((value.replace(/=+$/, '').length * 3) / 4);
  return { name: t('Download'), size, href: `data:application/octet-stream;base64,${value}` };
});
</script>

<template>
  <span v-if="file" class="file">
    <Paperclip class="muted" aria-hidden="true" />
    <a :href="file.href" :download="file.name">{{ file.name }}</a>
    <span class="muted">{{ formatBytes(file.size) }}</span>
  </span>
  <NoValue v-else />
</template>

<style scoped>
.file {
  display: inline-flex;
  align-items: center;
  gap: 6px;
}

.muted {
  white-space: nowrap;
}
</style>
