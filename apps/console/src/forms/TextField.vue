<script setup lang="ts">
import { NInput } from 'naive-ui';
import LabelledField from './LabelledField.vue';

const { placeholder = '' } = defineProps<{
  label: string;
  hint?: string;
  placeholder?: string;
  disabled?: boolean;
}>();
const value = defineModel<string>({ required: true });
</script>

<template>
  <LabelledField v-slot="{ id, describedBy }" :label :hint>
    <NInput
      v-model:value="value"
      :placeholder
      :disabled
      :input-props="{ id, 'aria-describedby': describedBy }"
    />
  </LabelledField>
</template>
