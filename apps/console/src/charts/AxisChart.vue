<!-- Bars or a line. Each point is a real button, which a canvas could not offer to a keyboard. -->
<script setup lang="ts">
import { computed } from 'vue';
import { language } from '../i18n/i18n.js';
import { ticksFor } from './geometry.js';
import type { Point } from './use-aggregate.js';

const { points } = defineProps<{ points: readonly Point[]; line: boolean }>();
const emit = defineEmits<{ choose: [point: Point] }>();

const MOST_LABELS = 8;

const ticks = computed(() => ticksFor(points.map(({ amount }) => amount)));

/** In per cent of the height. */
function heightOf(amount: number): number {
  const [low = 0, high = 1] = [ticks.value[0], ticks.value.at(-1)];
  return ((amount - low) / (high - low)) * 100;
}

const barOf = ({ amount }: Point): Record<string, string> => ({
  bottom: `${heightOf(Math.min(0, amount))}%`,
  height: `${Math.abs(heightOf(amount) - heightOf(0))}%`,
});
const path = computed(() =>
  points
    .map(({ amount }, at) => `${((at + 0.5) / points.length) * 100},${100 - heightOf(amount)}`)
    .join(' '),
);
const labelStep = computed(() => Math.ceil(points.length / MOST_LABELS));
</script>

<template>
  <div class="plot">
    <div
      v-for="tick in ticks"
      :key="tick"
      class="tick"
      :style="{ bottom: `${heightOf(tick)}%` }"
      aria-hidden="true"
    >
      <span>{{ tick.toLocaleString(language, { notation: 'compact' }) }}</span>
    </div>
    <svg v-if="line" viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
      <polyline :points="path" />
    </svg>
    <button
      v-for="(point, index) in points"
      :key="index"
      type="button"
      class="plain-button point"
      :title="`${point.label}: ${point.text}`"
      :aria-label="`${point.label}: ${point.text}`"
      @click="emit('choose', point)"
    >
      <i v-if="line" class="dot" :style="{ bottom: `${heightOf(point.amount)}%` }" />
      <i v-else class="bar" :style="barOf(point)" />
      <span v-if="index % labelStep === 0" class="label" :style="{ width: `${labelStep * 100}%` }">
        {{ point.label }}
      </span>
    </button>
  </div>
</template>

<style scoped>
.plot {
  position: relative;
  display: flex;
  height: 170px;
  margin: 12px 0 26px 38px;
  color: var(--muted);
  font-size: 12px;
}

.tick {
  position: absolute;
  width: 100%;
  border-top: 1px solid var(--border);
}

.tick span {
  position: absolute;
  right: calc(100% + 8px);
  white-space: nowrap;
  transform: translateY(-55%);
}

svg {
  position: absolute;
  width: 100%;
  height: 100%;
  overflow: visible;
}

polyline {
  fill: none;
  stroke: var(--accent);
  stroke-width: 2;
  vector-effect: non-scaling-stroke;
}

.point {
  position: relative;
  flex: 1;
  min-width: 0;
}

.point > * {
  position: absolute;
  left: 50%;
  translate: -50%;
}

.bar {
  width: min(56%, 64px);
  border-radius: 5px 5px 0 0;
  background: var(--accent);
}

.dot {
  width: 9px;
  height: 9px;
  margin-bottom: -4.5px;
  border: 2px solid var(--accent);
  border-radius: 50%;
  background: var(--surface);
}

.point:hover i {
  background: var(--accent-strong);
}

.label {
  top: calc(100% + 6px);
  padding: 0 3px;
  overflow: hidden;
  text-align: center;
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
