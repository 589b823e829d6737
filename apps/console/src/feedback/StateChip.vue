<!-- The state of a job, a task, an instance or a service. -->
<script setup lang="ts">
import { computed } from 'vue';
import { t } from '../i18n/i18n.js';

const { state } = defineProps<{ state: string }>();

const TONES = {
  success: ['success', 'completed', 'approved', 'submitted', 'ready', 'active'],
  info: ['processing', 'running', 'open', 'starting'],
  warning: ['returned', 'stopping', 'degraded'],
  danger: ['failure', 'failed', 'rejected', 'unready', 'unreachable'],
};
const tone = computed(
  () => Object.entries(TONES).find(([, states]) => states.includes(state))?.[0] ?? 'muted',
);
const label = computed(() =>
  state === 'open' ? 'Waiting' : state.charAt(0).toUpperCase() + state.slice(1),
);
</script>

<template>
  <span class="chip" :style="{ '--tone': `var(--${tone})` }">{{ t(label) }}</span>
</template>
