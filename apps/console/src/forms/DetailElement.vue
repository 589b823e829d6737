<script setup lang="ts">
import { useView } from '../render/scopes.js';

const view = useView();
</script>

<template>
  <div class="grid detail" :class="{ 'card padded': view.placement !== 'overlay' }"><slot /></div>
</template>

<style scoped>
.detail {
  row-gap: 20px;
}
</style>
