<script setup lang="ts">
import { ArrowLeft, ArrowRight, ChevronDown, CopyX, RotateCw, X } from 'lucide-vue-next';
import { computed, shallowRef, useTemplateRef, watch } from 'vue';
import { RouterLink } from 'vue-router';
import type { MenuChoice } from '../feedback/menu-choice.js';
import PopMenu from '../feedback/PopMenu.vue';
import { t } from '../i18n/i18n.js';
import {
  activeTab,
  closeOtherTabs,
  closeTab,
  moveTab,
  refreshTab,
  tabs,
  titleOf,
  type Tab,
} from './tabs.js';

defineProps<{ inline?: boolean }>();

const dragged = shallowRef<Tab>();
const strip = useTemplateRef('strip');

watch(
  activeTab,
  () =>
    strip.value?.querySelector('.active')?.scrollIntoView({ block: 'nearest', inline: 'nearest' }),
  { flush: 'post' },
);

const choices = computed((): MenuChoice[] => {
  const tab = activeTab.value;
  if (!tab) return [];
  const [place, count] = [tabs.value.indexOf(tab), tabs.value.length];
  return [
    { label: t('Refresh'), icon: RotateCw, run: () => refreshTab(tab) },
    {
      label: t('Close other tabs'),
      icon: CopyX,
      disabled: count === 1,
      run: () => closeOtherTabs(tab),
    },
    {
      label: t('Move left'),
      icon: ArrowLeft,
      disabled: place === 0,
      run: () => moveTab(tab, place - 1),
    },
    {
      label: t('Move right'),
      icon: ArrowRight,
      disabled: place === count - 1,
      run: () => moveTab(tab, place + 1),
    },
  ];
});
</script>

<template>
  <nav class="page-tabs" :class="{ inline }" :aria-label="t('Open pages')">
    <div ref="strip" class="strip">
      <div
        v-for="(tab, index) in tabs"
        :key="tab.key"
        class="tab"
        :class="{ active: tab === activeTab }"
        @dragstart="dragged = tab"
        @dragend="dragged = undefined"
        @dragover.prevent
        @drop.prevent="dragged && moveTab(dragged, index)"
      >
        <RouterLink :to="tab.route.fullPath" :aria-current="tab === activeTab ? 'page' : 'false'">
          {{ titleOf(tab) }}
        </RouterLink>
        <button
          v-if="tabs.length > 1"
          type="button"
          class="plain-button icon-button"
          :aria-label="t('Close {name}', { name: titleOf(tab) })"
          @click="closeTab(tab)"
        >
          <X />
        </button>
      </div>
    </div>
    <PopMenu class="icon-button" :label="t('Tab options')" :choices><ChevronDown /></PopMenu>
  </nav>
</template>

<style scoped>
.page-tabs {
  display: flex;
  flex: none;
  align-items: center;
  gap: 8px;
  padding: 0 16px 0 12px;
  border-bottom: 1px solid var(--border);
  background: var(--surface);
}

.inline {
  flex: 1;
  min-width: 0;
  padding: 0 8px 0 0;
  border: 0;
}

.strip {
  display: flex;
  flex: 1;
  gap: 4px;
  padding: 5px 2px;
  overflow-x: auto;
  scrollbar-width: none;
}

.tab {
  display: flex;
  flex: none;
  align-items: center;
  border-radius: 7px;
  color: var(--muted);
  font-size: 13px;
}

.tab:hover {
  background: var(--canvas);
}

.tab.active {
  background: var(--accent-soft);
  color: var(--accent);
  font-weight: 500;
}

a {
  max-width: 200px;
  padding: 5px 10px;
  overflow: hidden;
  color: inherit;
  text-decoration: none;
  text-overflow: ellipsis;
  white-space: nowrap;
}

.tab button {
  min-width: 24px;
  height: 24px;
  margin: 0 2px 0 -7px;
}

.tab .lucide {
  width: 13px;
}
</style>
