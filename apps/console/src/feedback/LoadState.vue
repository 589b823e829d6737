<!-- Shows its content once it has loaded, and until then the progress or the failure. -->
<script setup lang="ts">
import { CircleAlert } from 'lucide-vue-next';
import { NButton, NSpin } from 'naive-ui';
import { messageOf } from '../api/api.js';
import { t } from '../i18n/i18n.js';
import EmptyState from './EmptyState.vue';
import type { Load } from './use-load.js';

defineProps<{ load: Load<unknown> }>();
</script>

<template>
  <EmptyState
    v-if="load.error"
    role="alert"
    :icon="CircleAlert"
    :title="t('This could not be loaded')"
    :hint="messageOf(load.error)"
  >
    <NButton :loading="load.loading" @click="load.reload()">{{ t('Try again') }}</NButton>
  </EmptyState>
  <slot v-else-if="load.ready" />
  <div v-else class="loading" role="status" aria-busy="true">
    <NSpin aria-hidden="true" />
    <span class="visually-hidden">{{ t('Loading') }}</span>
  </div>
</template>

<style scoped>
.loading {
  display: grid;
  place-items: center;
  padding: 56px;
}
</style>
