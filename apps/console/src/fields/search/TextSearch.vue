<script setup lang="ts">
import { Search } from 'lucide-vue-next';
import { NInput } from 'naive-ui';
import { t } from '../../i18n/i18n.js';
import type { ControlAttributes } from '../field-props.js';

defineProps<{
  value: string | null;
  control: ControlAttributes;
  change: (value: unknown) => void;
  placeholder?: string;
}>();
</script>

<template>
  <NInput
    :value="value ?? ''"
    :placeholder="placeholder ? t(placeholder) : t('Contains…')"
    :input-props="{ ...control, autocomplete: 'off' }"
    clearable
    @update:value="change"
  >
    <template #prefix><Search class="muted" aria-hidden="true" /></template>
  </NInput>
</template>
