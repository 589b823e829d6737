<script setup lang="ts">
import type { ViewNode } from '@orrery/model/views';
import { toolbarItems } from '../extensions.js';
import { t } from '../i18n/i18n.js';
import { useView } from '../render/scopes.js';
import { ViewNodes } from '../render/view-nodes.js';
import { childrenOf } from '../views/view-parts.js';
import ActionList from './ActionList.vue';

defineProps<{ node: ViewNode }>();

const view = useView();
const hasTools = view.list && view.placement === 'page';
</script>

<template>
  <ActionList :nodes="childrenOf(node, 'action')" :class="{ pinned: view.type === 'form' }">
    <ViewNodes :nodes="node.children.filter(({ tag }) => tag !== 'action')" />
    <span v-if="view.list?.selection.length" class="muted">
      {{ t('{count} selected', { count: view.list.selection.length }) }}
    </span>
    <template v-else-if="hasTools">
      <component
        :is="item"
        v-for="(item, index) in toolbarItems.on(view.model)"
        :key="index"
        :view
      />
    </template>
  </ActionList>
</template>

<style scoped>
.in-overlay > .pinned {
  flex-direction: row-reverse;
}
</style>
