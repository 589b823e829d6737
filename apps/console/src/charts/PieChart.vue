<script setup lang="ts">
import { computed } from 'vue';
import { slicesFor } from './geometry.js';
import type { Point } from './use-aggregate.js';

const { points } = defineProps<{ points: readonly Point[] }>();
const emit = defineEmits<{ choose: [point: Point] }>();

const COLORS = [
  '#6366f1',
  '#14b8a6',
  '#f59e0b',
  '#ec4899',
  '#38bdf8',
  '#84cc16',
  '#a855f7',
  '#94a3b8',
];

const GAP = 0.005;

const slices = computed(() => {
  const shapes = slicesFor(points.map(({ amount }) => amount));
  return points.map((point, at) => ({
    point,
    start: 0,
    share: 0,
    ...shapes[at],
    color: COLORS[at % COLORS.length],
  }));
});
</script>

<template>
  <div class="pie">
    <svg viewBox="0 0 40 40" aria-hidden="true">
      <circle
        v-for="({ point, start, share, color }, index) in slices"
        :key="index"
        cx="20"
        cy="20"
        r="16"
        pathLength="1"
        :stroke="color"
        :stroke-dasharray="`${share === 1 ? 2 : Math.max(share - GAP, share / 2)} 2`"
        :stroke-dashoffset="-start"
        @click="emit('choose', point)"
      />
    </svg>
    <div class="legend">
      <button
        v-for="({ point, color }, index) in slices"
        :key="index"
        type="button"
        class="plain-button"
        :aria-label="`${point.label}: ${point.text}`"
        @click="emit('choose', point)"
      >
        <i :style="{ background: color }" />
        <span class="muted">{{ point.label }}</span>{{ ' ' }}
        <strong>{{ point.text }}</strong>
      </button>
    </div>
  </div>
</template>

<style scoped>
.pie {
  display: flex;
  flex: 1;
  flex-wrap: wrap;
  align-items: center;
  justify-content: center;
  gap: 12px 28px;
}

svg {
  width: 160px;
  rotate: -90deg;
}

circle {
  fill: none;
  stroke-width: 7;
}

.legend {
  display: grid;
  flex: 1 1 150px;
  gap: 4px;
  max-width: 260px;
  max-height: 210px;
  padding: 3px;
  overflow-y: auto;
}

i {
  flex: none;
  width: 10px;
  height: 10px;
  border-radius: 3px;
}

span {
  flex: 1;
}

strong {
  font-weight: 600;
}
</style>
