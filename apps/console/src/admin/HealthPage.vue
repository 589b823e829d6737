<script setup lang="ts">
import { computed } from 'vue';
import { itemsAt } from '../api/pages.js';
import StateChip from '../feedback/StateChip.vue';
import { useLoad } from '../feedback/use-load.js';
import { t } from '../i18n/i18n.js';
import ListPage from '../lists/ListPage.vue';

interface ServiceHealth {
  readonly name: string;
  readonly status: string;
  readonly dependencies: readonly { name: string; up: boolean }[];
}

const load = useLoad(() => itemsAt<ServiceHealth>('/api/health'));
const columns = computed(() => [
  { key: 'name', label: t('Service') },
  { key: 'status', label: t('State') },
  { key: 'dependencies', label: t('Depends on') },
]);
</script>

<template>
  <ListPage :title="t('Service health')" :load :columns key-name="name" none="">
    <template #cell="{ row, column }">
      <StateChip v-if="column === 'status'" :state="row.status" />
      <span v-else-if="column === 'dependencies'" class="cluster">
        <span
          v-for="{ name: dependency, up } in row.dependencies"
          :key="dependency"
          class="chip"
          :style="{ '--tone': up ? 'var(--success)' : 'var(--danger)' }"
        >
          {{ t(dependency) }}: {{ up ? t('up') : t('down') }}
        </span>
      </span>
    </template>
  </ListPage>
</template>
