<!-- The page of one tab. It lives on behind the others, and for it `useRoute` stays its own route. -->
<script setup lang="ts">
import { Lock } from 'lucide-vue-next';
import { provide, shallowReactive, watch } from 'vue';
import { routeLocationKey, RouterView } from 'vue-router';
import EmptyState from '../feedback/EmptyState.vue';
import { provideUnsaved } from '../feedback/unsaved.js';
import { t } from '../i18n/i18n.js';
import { TAB, type Tab } from './tabs.js';

const { tab } = defineProps<{ tab: Tab; active: boolean }>();

const route = shallowReactive({ ...tab.route });
watch(
  () => tab.route,
  (next) => Object.assign(route, next),
  { flush: 'sync' },
);

provide(TAB, tab);
provide(routeLocationKey, route);
provideUnsaved(tab.unsaved);
</script>

<template>
  <KeepAlive>
    <RouterView v-if="active && (tab.route.meta.allowed?.() ?? true)" :route="tab.route" />
    <EmptyState v-else-if="active" :icon="Lock" :title="t('You may not see this page')" />
  </KeepAlive>
</template>
