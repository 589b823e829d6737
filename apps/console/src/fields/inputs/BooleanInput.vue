<script setup lang="ts">
import { NSwitch } from 'naive-ui';
import type { ControlAttributes } from '../field-props.js';

defineProps<{
  value: boolean | null;
  control: ControlAttributes;
  change: (value: unknown) => void;
}>();
</script>

<template>
  <div class="cluster switch">
    <NSwitch :value="value === true" v-bind="control" @update:value="change" />
  </div>
</template>

<style scoped>
.switch {
  min-height: 34px;
}
</style>
