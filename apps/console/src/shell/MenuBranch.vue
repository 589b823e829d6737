<script setup lang="ts">
import type { MenuDescription } from '@orrery/model/views';
import { ChevronDown } from 'lucide-vue-next';
import { t } from '../i18n/i18n.js';
import { currentTrail } from './current-app.js';
import { iconNamed } from './icons.js';
import MenuLink from './MenuLink.vue';

defineProps<{ items: readonly MenuDescription[] }>();
</script>

<template>
  <template v-for="item in items" :key="item.path">
    <MenuLink
      v-if="item.target"
      :item
      class="entry"
      :aria-current="currentTrail.at(-1) === item ? 'page' : 'false'"
    />
    <details v-else open>
      <summary class="entry">
        <component :is="iconNamed(item.icon ?? 'folder')" aria-hidden="true" />{{ t(item.label) }}
        <ChevronDown class="end" aria-hidden="true" />
      </summary>
      <div class="branch"><MenuBranch :items="item.items" /></div>
    </details>
  </template>
</template>
