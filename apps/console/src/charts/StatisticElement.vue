<script setup lang="ts">
import { messageOf } from '../api/api.js';
import { t } from '../i18n/i18n.js';
import { iconNamed } from '../shell/icons.js';
import { useAggregate } from './use-aggregate.js';

const props = defineProps<{
  title?: string;
  icon?: string;
  prefix?: string;
  suffix?: string;
  model?: string;
  measure?: string;
  filter?: string;
}>();

const load = useAggregate(props);
</script>

<template>
  <div class="card statistic" :aria-busy="load.loading">
    <span v-if="icon" class="sign"><component :is="iconNamed(icon)" aria-hidden="true" /></span>
    <div>
      <div class="muted">{{ t(title ?? '') }}</div>
      <span v-if="load.error" role="alert">{{ messageOf(load.error) }}</span>
      <strong v-else-if="load.data">{{ prefix }}{{ load.data[0]?.text ?? 0 }}{{ suffix }}</strong>
      <strong v-else class="muted">…</strong>
    </div>
  </div>
</template>

<style scoped>
.statistic {
  display: flex;
  align-items: center;
  gap: 14px;
  padding: 16px 18px;
}

.sign {
  display: flex;
  padding: 11px;
  border-radius: 10px;
  background: var(--accent-soft);
  color: var(--accent);
}

.lucide {
  width: 20px;
  height: 20px;
}

strong {
  font-size: 22px;
  font-weight: 600;
  line-height: 1.25;
  overflow-wrap: anywhere;
}
</style>
