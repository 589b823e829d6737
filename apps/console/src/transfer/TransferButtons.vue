<script setup lang="ts">
import { Download, Upload } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { openOverlay } from '../feedback/overlays.js';
import { t } from '../i18n/i18n.js';
import type { ViewScope } from '../render/scopes.js';

const { view } = defineProps<{ view: ViewScope }>();

const may = (operation: string): boolean => view.model.operations.includes(operation);
const mayImport = computed(() => may('import') && (may('create') || may('update')));

async function open(use: 'import' | 'export'): Promise<void> {
  const dialog = await (use === 'import'
    ? import('./ImportDialog.vue')
    : import('./ExportDialog.vue'));
  const values = { model: t(view.model.label) };
  const title = use === 'import' ? t('Import: {model}', values) : t('Export: {model}', values);
  await openOverlay({ title, component: dialog.default, props: { view } });
}
</script>

<template>
  <NButton v-if="mayImport" @click="open('import')">
    <template #icon><Upload /></template>{{ t('Import') }}
  </NButton>
  <NButton v-if="may('export')" @click="open('export')">
    <template #icon><Download /></template>{{ t('Export') }}
  </NButton>
</template>
