<!-- Buttons for the record around them, or else for the list's selection. -->
<script setup lang="ts">
import type { ViewNode } from '@orrery/model/views';
import { computed, inject } from 'vue';
import { RECORD, useView } from '../render/scopes.js';
import { OfferedAction } from './offered-action.js';
import { offersFor } from './offers.js';

const { nodes } = defineProps<{ nodes: readonly ViewNode[] }>();

const view = useView();
const record = inject(RECORD, undefined);
const offers = computed(() =>
  offersFor(view, nodes, record ? [record.values] : (view.list?.selection ?? [])),
);
</script>

<template>
  <div class="cluster">
    <slot />
    <OfferedAction
      v-for="offer in offers"
      :key="offer.name + offer.label"
      :view
      :offer
      :compact="false"
    />
  </div>
</template>
