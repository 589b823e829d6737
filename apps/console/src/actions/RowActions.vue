<script setup lang="ts">
import type { ViewNode } from '@orrery/model/views';
import { Ellipsis } from 'lucide-vue-next';
import { computed } from 'vue';
import PopMenu from '../feedback/PopMenu.vue';
import { t } from '../i18n/i18n.js';
import { useView } from '../render/scopes.js';
import { labelOf, type Values } from '../views/values.js';
import { OfferedAction } from './offered-action.js';
import { offersFor } from './offers.js';

const { nodes, row } = defineProps<{ nodes: readonly ViewNode[]; row: Values }>();

const MOST_BUTTONS = 2;

const view = useView();
const offers = computed(() => offersFor(view, nodes, [row]));
const buttons = computed(() =>
  offers.value.filter(({ emphasis }) => emphasis !== 'danger').slice(0, MOST_BUTTONS),
);
const others = computed(() =>
  offers.value
    .filter((offer) => !buttons.value.includes(offer))
    .map((offer) => ({ ...offer, danger: offer.emphasis === 'danger' })),
);
</script>

<template>
  <div class="row-actions">
    <OfferedAction v-for="offer in buttons" :key="offer.name + offer.label" :view :offer compact />
    <PopMenu
      v-if="others.length > 0"
      class="icon-button"
      :label="t('More actions for {name}', { name: labelOf(view.model, row) })"
      :choices="others"
    >
      <Ellipsis />
    </PopMenu>
  </div>
</template>

<style scoped>
.row-actions {
  display: flex;
  align-items: center;
  justify-content: flex-end;
}
</style>
