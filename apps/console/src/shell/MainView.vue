<script setup lang="ts">
import TabPage from './TabPage.vue';
import { activeTab, tabs } from './tabs.js';
</script>

<template>
  <main tabindex="-1">
    <TabPage
      v-for="tab in tabs"
      :key="`${tab.key} ${tab.generation}`"
      :tab
      :active="tab === activeTab"
    />
  </main>
</template>
