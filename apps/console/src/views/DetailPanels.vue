<script setup lang="ts">
import { detailPanels } from '../extensions.js';
import { useForm, useView } from '../render/scopes.js';

const view = useView();
const { draft } = useForm();
</script>

<template>
  <template v-if="view.placement === 'page' && draft.stored">
    <component
      :is="panel"
      v-for="(panel, index) in detailPanels.on(view.model)"
      :key="index"
      :view
      :record="draft.stored"
    />
  </template>
</template>
