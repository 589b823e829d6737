<script setup lang="ts">
import { House } from 'lucide-vue-next';
import { computed, onScopeDispose } from 'vue';
import { RouterLink } from 'vue-router';
import { navigationEntries, type NavigationEntry } from '../extensions.js';
import { t } from '../i18n/i18n.js';
import { currentApp, isSidebarOpen } from './current-app.js';
import MenuBranch from './MenuBranch.vue';
import { router } from './router.js';

const entries = computed((): NavigationEntry[] => [
  ...(currentApp.value
    ? [{ label: 'Home', to: `/home/${currentApp.value.name}`, icon: House }]
    : []),
  ...navigationEntries.filter(({ visible }) => visible?.() ?? true),
]);
const groups = computed(() => [
  ...new Set([undefined, ...entries.value.map(({ group }) => group)]),
]);
const isCurrent = (to: string): boolean =>
  `${router.currentRoute.value.path}/`.startsWith(`${to}/`);

function closeFromOutside({ target }: Event): void {
  if (target instanceof Element && !target.closest('.sidebar, [aria-controls="sidebar"]'))
    isSidebarOpen.value = false;
}
addEventListener('pointerdown', closeFromOutside);
onScopeDispose(() => removeEventListener('pointerdown', closeFromOutside));
</script>

<template>
  <nav
    id="sidebar"
    class="sidebar"
    :class="{ open: isSidebarOpen }"
    :aria-label="t('Menu')"
    @keydown.esc="isSidebarOpen = false"
  >
    <template v-for="group in groups" :key="group ?? ''">
      <div v-if="group" class="heading">{{ t(group) }}</div>
      <RouterLink
        v-for="{ label, to, icon, badge } in entries.filter((entry) => entry.group === group)"
        :key="to"
        :to
        class="entry"
        :aria-current="isCurrent(to) ? 'page' : 'false'"
      >
        <component :is="icon" v-if="icon" aria-hidden="true" />{{ t(label) }}
        <span v-if="badge?.()" class="end count">{{ badge() }}</span>
      </RouterLink>
      <template v-if="!group && currentApp">
        <div class="heading">{{ t(currentApp.label) }}</div>
        <MenuBranch :items="currentApp.menus" />
      </template>
    </template>
    <slot />
  </nav>
</template>

<style>
.sidebar {
  flex: none;
  width: var(--sidebar-width);
  padding: 12px 10px;
  overflow-y: auto;
  border-right: 1px solid var(--border);
  background: var(--surface);

  .heading {
    margin: 16px 10px 4px;
    color: var(--muted);
    font-size: 11.5px;
    font-weight: 600;
    letter-spacing: 0.05em;
    text-transform: uppercase;
  }

  .entry {
    display: flex;
    align-items: center;
    gap: 10px;
    width: 100%;
    margin-bottom: 1px;
    padding: 6px 10px;
    border-radius: 7px;
    color: var(--text);
    text-decoration: none;
    cursor: pointer;
  }

  .entry:hover {
    background: var(--canvas);
  }

  .entry .lucide {
    color: var(--muted);
  }

  .entry[aria-current='page'],
  .entry[aria-current='page'] .lucide {
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 600;
  }

  .end {
    margin-left: auto;
  }

  .count {
    padding: 0 7px;
    border-radius: 9px;
    background: var(--accent);
    color: var(--surface);
    font-size: 12px;
    font-weight: 600;
  }

  details:not([open]) > summary .end {
    rotate: -90deg;
  }

  .branch {
    margin-left: 17px;
    padding-left: 6px;
    border-left: 1px solid var(--border);
  }

  @media (max-width: 860px) {
    position: absolute;
    z-index: 20;
    inset: 0 auto 0 0;
    width: min(300px, 85vw);
    box-shadow: 12px 0 40px rgb(10 12 24 / 25%);

    &:not(.open) {
      display: none;
    }
  }
}
</style>
