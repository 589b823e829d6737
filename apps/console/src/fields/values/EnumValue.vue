<script setup lang="ts">
import { descendants, type FieldDescription, type ViewNode } from '@orrery/model/views';
import { computed } from 'vue';
import { useRecord } from '../../render/scopes.js';
import { displayText } from '../display-text.js';
import NoValue from './NoValue.vue';

const { value, field, node, tones } = defineProps<{
  value: string | string[] | null;
  field: FieldDescription;
  node: ViewNode;
  /** Such as `paid:success, overdue:danger`. */
  tones?: string;
}>();

/** Hues that tell keys apart, and judge none of them. */
const NEUTRAL = ['muted', 'info', 'teal', 'violet'];
const TONES = [...NEUTRAL, 'success', 'warning', 'danger'];

const keys = computed(() => (value === null ? [] : [value].flat()));

// Said in one of a model's views, the tones hold in all of them.
const usualTones = useRecord()
  .model.views.flatMap(({ document }) => descendants(document))
  .find(({ attributes }) => attributes.data === node.attributes.data && attributes.tones)
  ?.attributes.tones;

function toneOf(key: string): string {
  const pairs = (tones ?? usualTones ?? '')
    .split(',')
    .map((pair) => pair.split(':').map((part) => part.trim()));
  const given = TONES.find((tone) => pairs.some(([name, it]) => name === key && it === tone));
  const place = field.options?.findIndex((option) => option.key === key) ?? 0;
  return `var(--${given ?? NEUTRAL[place % NEUTRAL.length] ?? 'muted'})`;
}
</script>

<template>
  <span v-if="keys.length > 0">
    <span v-for="key in keys" :key class="chip" :style="{ '--tone': toneOf(key) }">
      {{ displayText(field, key) }}
    </span>
  </span>
  <NoValue v-else />
</template>

<style scoped>
.chip + .chip {
  margin-left: 4px;
}
</style>
