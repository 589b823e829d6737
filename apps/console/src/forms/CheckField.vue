<script setup lang="ts">
defineProps<{ label: string; disabled?: boolean }>();
const value = defineModel<boolean>({ required: true });
</script>

<template>
  <label class="check"><input v-model="value" type="checkbox" :disabled /> {{ label }}</label>
</template>

<style scoped>
.check {
  display: inline-flex;
  align-items: center;
  gap: 7px;
  min-height: 26px;
  margin-right: 10px;
}
</style>
