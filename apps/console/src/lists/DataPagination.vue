<script setup lang="ts">
import { ChevronLeft, ChevronRight } from 'lucide-vue-next';
import { computed } from 'vue';
import { formatNumber } from '../i18n/format.js';
import { t } from '../i18n/i18n.js';

const { page, size, total } = defineProps<{ page: number; size: number; total: number }>();
const emit = defineEmits<{ change: [page: number, size: number] }>();

const last = computed(() => Math.max(1, Math.ceil(total / size)));
const sizes = computed(() => [...new Set([10, 20, 50, 100, size])].sort((a, b) => a - b));
const pages = computed(() =>
  [...new Set([1, page - 1, page, page + 1, last.value])].filter(
    (it) => it >= 1 && it <= last.value,
  ),
);
const summary = computed(() =>
  t('{from}–{to} of {total}', {
    from: formatNumber(Math.min(total, (page - 1) * size + 1)),
    to: formatNumber(Math.min(total, page * size)),
    total: formatNumber(total),
  }),
);

function resize({ target }: Event): void {
  if (target instanceof HTMLSelectElement) emit('change', 1, Number(target.value));
}
</script>

<template>
  <div class="cluster spread pagination" role="group" :aria-label="t('Pages')">
    <span class="muted">{{ summary }}</span>
    <div class="cluster pages">
      <select :value="size" :aria-label="t('Rows on a page')" @change="resize">
        <option v-for="each in sizes" :key="each" :value="each">
          {{ t('{count} a page', { count: each }) }}
        </option>
      </select>
      <button
        type="button"
        class="plain-button icon-button"
        :aria-label="t('Previous page')"
        :disabled="page <= 1"
        @click="emit('change', page - 1, size)"
      >
        <ChevronLeft />
      </button>
      <template v-for="(each, index) in pages" :key="each">
        <span v-if="each - (pages[index - 1] ?? 0) > 1" class="muted">…</span>
        <button
          type="button"
          class="plain-button icon-button"
          :aria-label="t('Page {number}', { number: each })"
          :aria-current="each === page ? 'page' : undefined"
          @click="emit('change', each, size)"
        >
          {{ each }}
        </button>
      </template>
      <button
        type="button"
        class="plain-button icon-button"
        :aria-label="t('Next page')"
        :disabled="page >= last"
        @click="emit('change', page + 1, size)"
      >
        <ChevronRight />
      </button>
    </div>
  </div>
</template>

<style scoped>
.pagination {
  padding: 10px 16px;
}

.pages {
  gap: 2px;
}

select {
  height: 28px;
  margin-right: 10px;
  padding: 0 4px;
  border: 1px solid var(--border-strong);
  border-radius: 6px;
  background: var(--surface);
  color: inherit;
  font: inherit;
}

[aria-current] {
  padding: 0 6px;
  background: var(--accent-soft);
  color: var(--accent);
  font-weight: 600;
}
</style>
