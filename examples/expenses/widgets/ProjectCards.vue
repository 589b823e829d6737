<!-- The built-in gallery, with a card of its own. -->
<script setup lang="ts">
import {
  FieldControl,
  GalleryElement,
  RecordLink,
  useView,
  ViewNodes,
  type ViewNode,
} from 'orrery/console';

defineProps<{ node: ViewNode }>();

const { model } = useView();
const status = {
  tag: 'field',
  attributes: { data: 'status', tones: 'approved:success' },
  children: [],
};
</script>

<template>
  <GalleryElement :node :card-width="300">
    <template #card="{ row }">
      <div>
        <div class="cluster spread">
          <span class="muted">{{ row.code }}</span>
          <FieldControl :node="status" />
        </div>
        <h2><RecordLink :model="model.name" :record="row" /></h2>
      </div>
      <div class="grid">
        <ViewNodes :nodes="node.children.filter(({ tag }) => tag === 'field')" />
      </div>
    </template>
  </GalleryElement>
</template>

<style scoped>
h2 {
  margin-top: 4px;
  font-size: 17px;
}
</style>
