<script setup lang="ts">
import { computed } from 'vue';
import EmptyState from '../feedback/EmptyState.vue';
import LoadState from '../feedback/LoadState.vue';
import { t } from '../i18n/i18n.js';
import { useEmit } from '../render/events.js';
import AxisChart from './AxisChart.vue';
import PieChart from './PieChart.vue';
import { useAggregate, type Point } from './use-aggregate.js';

const props = defineProps<{
  type?: 'bar' | 'line' | 'pie';
  title?: string;
  model?: string;
  groupBy?: string;
  measure?: string;
  filter?: string;
}>();

const MOST_POINTS = 120;

const load = useAggregate(props);
const emit = useEmit();
const all = computed(() => load.data ?? []);
const points = computed(() =>
  // A line runs along its groups, of which a record without one is no part.
  all.value.filter(({ group }) => props.type !== 'line' || group !== null).slice(0, MOST_POINTS),
);

const choose = ({ group, label, value }: Point): unknown =>
  emit('chartPoint', { group, label, value });
</script>

<template>
  <figure class="card padded stack">
    <figcaption v-if="title">
      <h2>{{ t(title) }}</h2>
    </figcaption>
    <LoadState :load>
      <EmptyState v-if="points.length === 0" :title="t('Nothing here yet')" />
      <PieChart v-else-if="type === 'pie'" :points @choose="choose" />
      <AxisChart v-else :points :line="type === 'line'" @choose="choose" />
      <span v-if="all.length > MOST_POINTS" class="muted">
        {{ t('The first {count} of {total} groups', { count: MOST_POINTS, total: all.length }) }}
      </span>
    </LoadState>
  </figure>
</template>

<style scoped>
figure {
  gap: 8px;
  margin: 0;
}
</style>
