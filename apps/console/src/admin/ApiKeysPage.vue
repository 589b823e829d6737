<script setup lang="ts">
import { NAlert, NButton } from 'naive-ui';
import { computed, onDeactivated, ref } from 'vue';
import { api } from '../api/api.js';
import { itemsAt } from '../api/pages.js';
import { askFor } from '../feedback/ask-for.js';
import { confirm } from '../feedback/overlays.js';
import { useBusy } from '../feedback/use-busy.js';
import { useLoad } from '../feedback/use-load.js';
import { formatDateTime } from '../i18n/format.js';
import { t } from '../i18n/i18n.js';
import ListPage from '../lists/ListPage.vue';
import { rolesField } from './roles.js';

interface ApiKey {
  readonly id: string;
  readonly name: string;
  readonly createdAt: string;
  readonly expiresAt: string | null;
}

const PATH = '/api/auth/api-keys';
const [load, busy, secret] = [useLoad(() => itemsAt<ApiKey>(PATH)), useBusy(), ref('')];
const columns = computed(() => [
  { key: 'name', label: t('Name') },
  { key: 'roles', label: t('Roles') },
  { key: 'createdAt', label: t('Created') },
  { key: 'expiresAt', label: t('Expires') },
]);
onDeactivated(() => (secret.value = ''));

async function create(): Promise<void> {
  const fields = {
    name: { type: 'string', label: t('Name'), required: true },
    roles: await rolesField(),
    expiresAt: { type: 'datetime', label: t('Expires') },
  } as const;
  const send = async (input: object): Promise<void> => {
    secret.value = (
      await api.request<{ key: string }>('POST', PATH, { body: { roles: [], ...input } })
    ).key;
  };
  if (await askFor({ title: t('New API key'), label: 'Save', fields, send })) await load.reload();
}

async function revoke({ id, name }: ApiKey): Promise<void> {
  if (
    !(await confirm(t('Revoke {name}? Whatever uses it stops working.', { name }), {
      label: t('Revoke'),
      danger: true,
    }))
  )
    return;
  await api.request('DELETE', `${PATH}/${id}`);
  await load.reload();
}
</script>

<template>
  <div class="stack">
    <NAlert v-if="secret" type="success">
      {{ t('Copy the key now. It is never shown again.') }}
      <code>{{ secret }}</code>
    </NAlert>
    <ListPage :title="t('API keys')" :load :columns :none="t('There are no API keys')">
      <template #tools>
        <NButton type="primary" @click="busy.run(create)">{{ t('New API key') }}</NButton>
      </template>
      <template #cell="{ row, column }">
        <template v-if="column === 'createdAt'">{{ formatDateTime(row.createdAt) }}</template>
        <template v-else-if="column === 'expiresAt'">{{
          row.expiresAt ? formatDateTime(row.expiresAt) : t('Never')
        }}</template>
      </template>
      <template #actions="{ row }">
        <NButton text type="primary" @click="busy.run(() => revoke(row))">{{
          t('Revoke')
        }}</NButton>
      </template>
    </ListPage>
  </div>
</template>

<style scoped>
code {
  display: block;
  overflow-wrap: anywhere;
  user-select: all;
}
</style>
