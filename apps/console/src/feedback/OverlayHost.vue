<script setup lang="ts">
import OverlayFrame from './OverlayFrame.vue';
import { overlays } from './overlays.js';

defineProps<{ hidden: boolean }>();
</script>

<template>
  <OverlayFrame v-for="overlay in overlays" :key="overlay.id" :overlay :hidden />
</template>
