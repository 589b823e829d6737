<!-- The input of every type whose values are typed. -->
<script setup lang="ts">
import type { FieldDescription } from '@orrery/model/views';
import { NInput } from 'naive-ui';
import { computed, ref, watch } from 'vue';
import { Unreadable } from '../../forms/findings.js';
import { t } from '../../i18n/i18n.js';
import { isSame, textOf } from '../../views/values.js';
import type { ControlAttributes } from '../field-props.js';
import { NOTATIONS } from './notations.js';

const props = defineProps<{
  value: unknown;
  field: FieldDescription;
  invalid: boolean;
  readonly: boolean;
  control: ControlAttributes;
  change: (value: unknown) => void;
  placeholder?: string;
  maxLength?: number;
  rows?: number;
  prefix?: string;
  suffix?: string;
  /** Hides what is typed. */
  secret?: boolean;
}>();

const notation = computed(() => NOTATIONS[props.field.type] ?? {});
const lines = computed(() => props.rows ?? notation.value.rows);
const read = (text: string): unknown =>
  text === '' ? null : (notation.value.read ?? String)(text);

// The text is kept as typed, such as `1.`, for as long as it means the value.
const text = ref('');
watch(
  () => props.value,
  (value) => {
    if (isSame(read(text.value), value)) return;
    if (value instanceof Unreadable) text.value = value.text;
    else text.value = value === null ? '' : (notation.value.write ?? textOf)(value);
  },
  { immediate: true },
);

function type(typed: string): void {
  text.value = typed;
  props.change(read(typed));
}
</script>

<template>
  <NInput
    :value="text"
    :type="lines ? 'textarea' : secret ? 'password' : 'text'"
    :autosize="lines ? { minRows: lines, maxRows: 16 } : false"
    :maxlength="maxLength"
    :show-count="maxLength !== undefined"
    :placeholder="placeholder ? t(placeholder) : field.sequence ? t('Given automatically') : ''"
    :status="invalid ? 'error' : undefined"
    :readonly
    :input-props="{ ...control, ...notation.attributes }"
    @update:value="type"
  >
    <template v-if="prefix" #prefix>{{ prefix }}</template>
    <template v-if="suffix" #suffix>{{ suffix }}</template>
  </NInput>
</template>
