<script setup lang="ts">
import { ChartPie, LayoutGrid, ListTree, Table2 } from 'lucide-vue-next';
import { computed, watchEffect, type Component } from 'vue';
import { RouterLink, useRoute } from 'vue-router';
import { t } from '../i18n/i18n.js';
import { useView } from '../render/scopes.js';
import { menuLabelOf } from '../shell/current-app.js';
import { usePage } from '../shell/tabs.js';
import { listTypesOf } from './default-views.js';
import { labelOf } from './values.js';

const { text } = defineProps<{ text?: string }>();

const KINDS: Record<string, { icon: Component; label: () => string } | undefined> = {
  table: { icon: Table2, label: () => t('Table') },
  gallery: { icon: LayoutGrid, label: () => t('Gallery') },
  tree: { icon: ListTree, label: () => t('Tree') },
  chart: { icon: ChartPie, label: () => t('Charts') },
};

const view = useView();
const { model, form, placement } = view;
const route = useRoute();

/** `Bill` becomes `bill`, and `VAT return` stays. */
const midSentence = (label: string): string =>
  label.replace(/^\p{Lu}(?=\P{Lu}*$)/u, (letter) => letter.toLowerCase());

const title = computed(() => {
  const given = text ?? view.document.attributes.title;
  if (given !== undefined) return t(given);
  if (!form) return t(menuLabelOf(model.name) ?? model.label);
  const { stored } = form.draft;
  return stored ? labelOf(model, stored) : t('New {model}', { model: midSentence(t(model.label)) });
});

/** A view that a menu opened by its name is a page of its own, with no siblings. */
const siblings = computed(() => {
  const types = listTypesOf(model);
  const isUsual = (route.query.view ?? 'table') === view.type && route.params.model !== undefined;
  return placement === 'page' && isUsual && types.includes(view.type) ? types : [];
});

const page = placement === 'page' ? usePage() : undefined;
watchEffect(() => page?.setTitle(title.value));
</script>

<template>
  <div v-if="placement === 'page' || placement === 'preview'" class="cluster title">
    <component :is="placement === 'page' ? 'h1' : 'h2'">{{ title }}</component>
    <nav v-if="siblings.length > 0" :aria-label="t('Show as')">
      <RouterLink
        v-for="type in siblings"
        :key="type"
        :to="{
          path: route.path,
          query: { ...route.query, view: type === 'table' ? undefined : type },
        }"
        :title="KINDS[type]?.label()"
        :aria-label="KINDS[type]?.label()"
        :aria-current="type === view.type ? 'page' : 'false'"
      >
        <component :is="KINDS[type]?.icon" />
      </RouterLink>
    </nav>
  </div>
</template>

<style scoped>
.title {
  gap: 14px;
  min-height: 34px;
}

nav {
  display: flex;
  padding: 2px;
  border-radius: 8px;
  background: var(--border);
}

a {
  display: flex;
  padding: 5px 8px;
  border-radius: 6px;
  color: var(--muted);
}

a[aria-current='page'] {
  background: var(--surface);
  color: var(--accent);
}
</style>
