<script setup lang="ts">
import { inject } from 'vue';
import { RouterLink } from 'vue-router';
import { knownModel, wantModel } from '../api/models.js';
import { VIEW } from '../render/scopes.js';
import { routeTo } from '../views/open-view.js';
import { idOf, labelOf, type Values } from '../views/values.js';

defineProps<{ model: string; record: Values }>();

const isPreview = inject(VIEW, undefined)?.placement === 'preview';
</script>

<template>
  <span v-if="isPreview"
    ><slot>{{ labelOf(knownModel(model), record) }}</slot></span
  >
  <RouterLink v-else :to="routeTo({ model, id: idOf(record) })">
    <slot>{{ labelOf(wantModel(model), record) }}</slot>
  </RouterLink>
</template>
