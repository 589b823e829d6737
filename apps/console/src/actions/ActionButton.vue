<script setup lang="ts">
import { Plus } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { overlays } from '../feedback/overlays.js';

const { run } = defineProps<{
  name: string;
  label: string;
  description?: string;
  disabled: boolean;
  emphasis?: 'primary' | 'danger';
  /** In a row or on a card. */
  compact: boolean;
  run: () => Promise<boolean>;
}>();

const TYPES = { primary: 'primary', danger: 'error' } as const;

/** How many dialogs were open when it started. With one more, it waits for the user and not the server. */
const startedAt = ref<number>();

async function click(): Promise<void> {
  if (startedAt.value !== undefined) return;
  startedAt.value = overlays.length;
  await run();
  startedAt.value = undefined;
}
</script>

<template>
  <NButton
    :type="emphasis ? TYPES[emphasis] : compact ? 'primary' : 'default'"
    :size="compact ? 'small' : 'medium'"
    :quaternary="compact"
    :ghost="emphasis === 'danger' && !compact"
    :class="{ solid: !compact && !emphasis }"
    :title="description"
    :disabled
    :loading="!compact && startedAt === overlays.length"
    @click="click"
  >
    <template v-if="name === 'create' && !compact" #icon><Plus /></template>
    {{ label }}
  </NButton>
</template>

<style scoped>
.solid,
.solid:is(:hover, :focus) {
  background: var(--surface);
}
</style>
