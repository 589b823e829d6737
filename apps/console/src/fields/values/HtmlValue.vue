<script setup lang="ts">
import { sanitize } from '../sanitize.js';
import NoValue from './NoValue.vue';

defineProps<{ value: string | null }>();
</script>

<template>
  <!-- eslint-disable-next-line vue/no-v-html -- sanitised -->
  <div v-if="value" class="rich-text" v-html="sanitize(value)" />
  <NoValue v-else />
</template>

<style>
.rich-text {
  overflow-x: auto;

  > :first-child {
    margin-top: 0;
  }

  > :last-child {
    margin-bottom: 0;
  }

  img {
    max-width: 100%;
  }

  a {
    text-decoration: underline;
  }
}
</style>
