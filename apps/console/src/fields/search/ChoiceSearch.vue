<script setup lang="ts">
import type { FieldDescription } from '@orrery/model/views';
import { computed } from 'vue';
import { t } from '../../i18n/i18n.js';
import { displayText } from '../display-text.js';
import type { ControlAttributes } from '../field-props.js';
import ChoiceBox from '../inputs/ChoiceBox.vue';

const { field } = defineProps<{
  value: string | null;
  field: FieldDescription;
  control: ControlAttributes;
  change: (value: unknown) => void;
}>();

const options = computed(() =>
  (field.options?.map(({ key }) => key) ?? [true, false]).map((key) => ({
    value: String(key),
    label: displayText(field, key),
  })),
);
</script>

<template>
  <ChoiceBox
    :model-value="value ? value.split(',') : []"
    :options
    :multiple="field.type === 'enum'"
    :placeholder="t('Any')"
    :control
    @update:model-value="change($event.join())"
  />
</template>
