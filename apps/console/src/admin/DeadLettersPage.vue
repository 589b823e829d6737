<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { api } from '../api/api.js';
import { itemsAt } from '../api/pages.js';
import { confirm } from '../feedback/overlays.js';
import { toast } from '../feedback/toasts.js';
import { useBusy } from '../feedback/use-busy.js';
import { useLoad } from '../feedback/use-load.js';
import { formatDateTime } from '../i18n/format.js';
import { t } from '../i18n/i18n.js';
import ListPage from '../lists/ListPage.vue';

interface Letter {
  readonly id: string;
  readonly group: string;
  readonly error: string;
  readonly body: string;
  readonly failedAt: string;
}

const [load, busy] = [useLoad(() => itemsAt<Letter>('/api/dead-letters?limit=500')), useBusy()];
const columns = computed(() => [
  { key: 'failedAt', label: t('Failed at') },
  { key: 'topic', label: t('Topic') },
  { key: 'group', label: t('Consumer group') },
  { key: 'error', label: t('Error'), width: 360 },
  { key: 'attempts', label: t('Attempts') },
]);
const pathOf = ({ id }: Letter): string => `/api/dead-letters/${encodeURIComponent(id)}`;

async function redrive(letter: Letter): Promise<void> {
  await api.request('POST', `${pathOf(letter)}/redrive`);
  toast(t('Sent to {group} again', { group: letter.group }));
  await load.reload();
}

async function discard(letter: Letter): Promise<void> {
  if (
    !(await confirm(t('{group} will never get this event. Discard it?', { group: letter.group }), {
      label: t('Discard'),
      danger: true,
    }))
  )
    return;
  await api.request('DELETE', pathOf(letter));
  await load.reload();
}
</script>

<template>
  <ListPage :title="t('Dead letters')" :load :columns :none="t('No event has been given up on')">
    <template #cell="{ row, column }">
      <template v-if="column === 'failedAt'">{{ formatDateTime(row.failedAt) }}</template>
    </template>
    <template #expand="{ row }">
      <pre>{{ row.error }}</pre>
      <pre>{{ row.body.slice(0, 20_000) }}</pre>
    </template>
    <template #actions="{ row }">
      <NButton text type="primary" @click="busy.run(() => redrive(row))">{{
        t('Redrive')
      }}</NButton>
      <NButton text type="primary" @click="busy.run(() => discard(row))">{{
        t('Discard')
      }}</NButton>
    </template>
  </ListPage>
</template>

<style scoped>
pre {
  font-size: 12px;
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}
</style>
