<script setup lang="ts">
import { computed, inject } from 'vue';
import { t } from '../i18n/i18n.js';
import { RECORD, VIEW } from '../render/scopes.js';
import { interpolate } from '../views/expressions.js';
import { textOf } from '../views/values.js';

const { text = '' } = defineProps<{ text?: string }>();

const [view, record] = [inject(VIEW, undefined), inject(RECORD, undefined)];
const shown = computed(() => {
  const scope = { parameters: view?.parameters, row: record?.values, ...record?.values };
  return view ? textOf(interpolate(view.model, t(text), scope)) : t(text);
});
</script>

<template>
  <div class="muted">{{ shown }}</div>
</template>
