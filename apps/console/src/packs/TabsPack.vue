<!-- Each child pack is one tab, named by its `title`. -->
<script setup lang="ts">
import type { ViewNode } from '@orrery/model/views';
import { computed, inject, nextTick, ref, useId, watch } from 'vue';
import { t } from '../i18n/i18n.js';
import { useEmit } from '../render/events.js';
import { RECORD, VIEW } from '../render/scopes.js';
import { isHidden, ViewNodes } from '../render/view-nodes.js';
import { childrenOf, fieldsIn } from '../views/view-parts.js';

const { node } = defineProps<{ node: ViewNode }>();

const [view, record] = [inject(VIEW, undefined), inject(RECORD, undefined)];
const emit = useEmit();
const id = useId();

const tabs = computed(() => childrenOf(node, 'pack').filter((tab) => !isHidden(tab, view, record)));
const chosen = ref(0);
const active = computed(() => Math.min(chosen.value, tabs.value.length - 1));

const hasMistake = (tab: ViewNode): boolean =>
  fieldsIn(tab).some(({ name }) =>
    record?.editor?.findingsOn(name).some(({ level }) => level === 'error'),
  );

async function choose(index: number): Promise<void> {
  chosen.value = (index + tabs.value.length) % tabs.value.length;
  const { name, title = '' } = tabs.value[chosen.value]?.attributes ?? {};
  void emit('tab', { name: name ?? title });
  await nextTick();
  document.getElementById(`${id}-${chosen.value}`)?.focus();
}

// A mistake must not hide behind another tab.
watch(
  () => view?.form?.rejections,
  () => {
    if (tabs.value.some(hasMistake)) chosen.value = tabs.value.findIndex(hasMistake);
  },
);
</script>

<template>
  <div class="stack">
    <div role="tablist" @keydown.left="choose(active - 1)" @keydown.right="choose(active + 1)">
      <button
        v-for="(tab, index) in tabs"
        :id="`${id}-${index}`"
        :key="index"
        type="button"
        role="tab"
        class="plain-button"
        :class="{ mistaken: hasMistake(tab) }"
        :aria-selected="index === active"
        :tabindex="index === active ? 0 : -1"
        @click="choose(index)"
      >
        {{ t(tab.attributes.title ?? '') }}
      </button>
    </div>
    <div
      v-for="(tab, index) in tabs"
      v-show="index === active"
      :key="index"
      role="tabpanel"
      class="grid"
      :aria-labelledby="`${id}-${index}`"
    >
      <ViewNodes :nodes="tab.children" />
    </div>
  </div>
</template>

<style scoped>
[role='tablist'] {
  display: flex;
  flex-wrap: wrap;
  column-gap: 24px;
  border-bottom: 1px solid var(--border);
}

[role='tab'] {
  margin-bottom: -1px;
  padding: 8px 0;
  border-bottom: 2px solid transparent;
  border-radius: 0;
  color: var(--muted);
  font-weight: 500;
}

[aria-selected='true'] {
  border-color: var(--accent);
  color: var(--accent);
}

.mistaken {
  color: var(--danger);
}
</style>
