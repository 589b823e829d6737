<!-- `widget="radio"`: an enum with all of its choices in sight. -->
<script setup lang="ts">
import type { FieldDescription } from '@orrery/model/views';
import { computed, useId } from 'vue';
import { t } from '../../i18n/i18n.js';
import type { ControlAttributes } from '../field-props.js';

const { value, field, change } = defineProps<{
  value: string | string[] | null;
  field: FieldDescription;
  control: ControlAttributes;
  change: (value: unknown) => void;
}>();

const name = useId();
const chosen = computed(() => (value === null ? [] : [value].flat()));

function choose(key: string): void {
  const others = chosen.value.filter((each) => each !== key);
  change(field.multi ? (chosen.value.includes(key) ? others : [...others, key]) : key);
}
</script>

<template>
  <div
    class="cluster choices"
    :role="field.multi ? 'group' : 'radiogroup'"
    :aria-label="control['aria-label']"
  >
    <label v-for="{ key, label } in field.options" :key class="cluster">
      <input
        :type="field.multi ? 'checkbox' : 'radio'"
        :name
        :checked="chosen.includes(key)"
        @change="choose(key)"
      />
      {{ t(label) }}
    </label>
  </div>
</template>

<style scoped>
.choices {
  column-gap: 20px;
  min-height: 34px;
}
</style>
