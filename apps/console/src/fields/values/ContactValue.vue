<script setup lang="ts">
import type { FieldDescription } from '@orrery/model/views';
import { computed } from 'vue';
import NoValue from './NoValue.vue';

const { value, field } = defineProps<{ value: string | null; field: FieldDescription }>();

// Encoded, so that an address cannot add a recipient or a body.
const href = computed(() =>
  field.type === 'email'
    ? `mailto:${encodeURIComponent(value ?? '').replace('%40', '@')}`
    : `tel:${(value ?? '').replace(/[^\d+]/g, '')}`,
);
</script>

<template>
  <a v-if="value" :href>{{ value }}</a>
  <NoValue v-else />
</template>
