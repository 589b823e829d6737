<script setup lang="ts">
import { ChevronsUpDown, Menu } from 'lucide-vue-next';
import { computed } from 'vue';
import PopMenu from '../feedback/PopMenu.vue';
import { t } from '../i18n/i18n.js';
import { session } from '../session/session.js';
import logo from '../theme/orrery.svg';
import { currentApp, isSidebarOpen } from './current-app.js';
import { router } from './router.js';

const choices = computed(() =>
  session.apps.map(({ name, label }) => ({
    label: t(label),
    chosen: name === currentApp.value?.name,
    run: () => router.push(`/home/${name}`),
  })),
);
const name = computed(() => t(currentApp.value?.label ?? 'Orrery'));
</script>

<template>
  <div class="switcher">
    <button
      type="button"
      class="plain-button icon-button burger"
      :aria-label="t('Menu')"
      aria-controls="sidebar"
      :aria-expanded="isSidebarOpen"
      @click="isSidebarOpen = !isSidebarOpen"
    >
      <Menu />
    </button>
    <PopMenu
      class="app"
      :label="t('{name}: switch application', { name })"
      :choices
      :disabled="choices.length === 0"
    >
      <img :src="currentApp?.logo ?? logo" alt="" />
      <strong>{{ name }}</strong>
      <ChevronsUpDown class="muted" />
    </PopMenu>
  </div>
</template>

<style scoped>
.switcher {
  display: flex;
  flex: 0 1 calc(var(--sidebar-width) - 18px);
  align-items: center;
  min-width: 0;
}

.switcher :deep(.app) {
  gap: 10px;
  min-width: 0;
  padding: 4px 6px;
}

img {
  width: 28px;
  height: 28px;
  object-fit: contain;
}

strong {
  overflow: hidden;
  font-size: 16px;
  font-weight: 600;
  text-overflow: ellipsis;
  white-space: nowrap;
}

.burger {
  flex: none;
  width: 36px;
  height: 36px;
}

@media (min-width: 861px) {
  .burger {
    display: none;
  }
}
</style>
