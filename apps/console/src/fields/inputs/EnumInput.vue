<script setup lang="ts">
import type { FieldDescription } from '@orrery/model/views';
import { t } from '../../i18n/i18n.js';
import type { ControlAttributes } from '../field-props.js';
import ChoiceBox from './ChoiceBox.vue';

defineProps<{
  value: string | string[] | null;
  field: FieldDescription;
  invalid: boolean;
  control: ControlAttributes;
  change: (value: unknown) => void;
  placeholder?: string;
}>();
</script>

<template>
  <ChoiceBox
    :model-value="value === null ? [] : [value].flat()"
    :options="(field.options ?? []).map(({ key, label }) => ({ value: key, label: t(label) }))"
    :multiple="field.multi"
    :placeholder="placeholder && t(placeholder)"
    :control
    :invalid
    @update:model-value="change(field.multi ? $event : ($event[0] ?? null))"
  />
</template>
