<!-- One choice among texts, with its label. The empty text stands for none. -->
<script setup lang="ts">
import ChoiceBox from '../fields/inputs/ChoiceBox.vue';
import LabelledField from './LabelledField.vue';

const { required } = defineProps<{
  label: string;
  options: readonly { value: string; label: string }[];
  hint?: string;
  /** The choice cannot be emptied. */
  required?: boolean;
}>();
const value = defineModel<string>({ required: true });

function choose([chosen = '']: readonly string[]): void {
  if (chosen !== '' || !required) value.value = chosen;
}
</script>

<template>
  <LabelledField v-slot="{ id }" :label :hint>
    <ChoiceBox
      :model-value="value === '' ? [] : [value]"
      :options
      :control="{ id, 'aria-label': label }"
      @update:model-value="choose"
    />
  </LabelledField>
</template>
