<script setup lang="ts">
import { nextTick, useTemplateRef, watch } from 'vue';
import TabPage from './TabPage.vue';
import { activeTab, tabs, type Tab } from './tabs.js';

const main = useTemplateRef('main');
const scrolled = new WeakMap<Tab, number>();

// All tabs scroll in the same element, so each one's place is kept for it.
watch(activeTab, async (tab, former) => {
  const scroller = main.value?.closest('.shell-page');
  if (!scroller || !tab) return;
  if (former) scrolled.set(former, scroller.scrollTop);
  await nextTick();
  scroller.scrollTop = scrolled.get(tab) ?? 0;
});
</script>

<template>
  <main ref="main" tabindex="-1">
    <TabPage
      v-for="tab in tabs"
      :key="`${tab.key} ${tab.generation}`"
      :tab
      :active="tab === activeTab"
    />
  </main>
</template>
