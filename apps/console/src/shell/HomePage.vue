<!-- A module's home view, or else a card for each of its menu items. -->
<script setup lang="ts">
import type { MenuDescription } from '@orrery/model/views';
import { computed, watchEffect } from 'vue';
import EmptyState from '../feedback/EmptyState.vue';
import { t } from '../i18n/i18n.js';
import { session } from '../session/session.js';
import ModelView from '../views/ModelView.vue';
import { currentApp } from './current-app.js';
import MenuLink from './MenuLink.vue';
import { router } from './router.js';
import { usePage } from './tabs.js';

const { module } = defineProps<{ module?: string }>();

const page = usePage();
const app = computed(() => session.apps.find(({ name }) => name === module));
const leavesOf = (menus: readonly MenuDescription[]): MenuDescription[] =>
  menus.flatMap((menu) => (menu.target ? [menu] : leavesOf(menu.items)));

watchEffect(() => {
  const isAtRoot = module === undefined && router.currentRoute.value.path === '/';
  if (isAtRoot && currentApp.value) void router.replace(`/home/${currentApp.value.name}`);
  if (app.value && !app.value.home) page.setTitle(t(app.value.label));
});
</script>

<template>
  <ModelView
    v-if="app?.home"
    :model="app.home.model"
    :view="app.home.view ?? 'table'"
    :options="{ placement: 'page' }"
  />
  <div v-else-if="app" class="stack">
    <h1>{{ t(app.label) }}</h1>
    <span v-if="app.description" class="muted">{{ t(app.description) }}</span>
    <div class="cards">
      <MenuLink v-for="item in leavesOf(app.menus)" :key="item.path" :item class="card" />
    </div>
  </div>
  <EmptyState
    v-else-if="module !== undefined || !currentApp"
    :title="t('There is nothing to show yet')"
    :hint="
      session.administrator
        ? t('Apply a module to get its screens.')
        : t('Ask an administrator for a role.')
    "
  />
</template>

<style scoped>
.cards {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(220px, 1fr));
  gap: 16px;
}

.cards > .card {
  display: flex;
  align-items: center;
  gap: 12px;
  padding: 22px 20px;
  border: 1px solid var(--border);
  background: var(--surface);
  color: var(--text);
  font-size: 15px;
  font-weight: 500;
}

.cards > .card:hover {
  border-color: var(--accent);
  text-decoration: none;
}

.cards :deep(.lucide) {
  width: 20px;
  height: 20px;
  color: var(--accent);
}
</style>
