<script setup lang="ts">
import { useEmit } from '../render/events.js';
import { useList, useView } from '../render/scopes.js';
import DataPagination from './DataPagination.vue';

const list = useList();
const isEmbedded = useView().placement === 'embedded';
const emit = useEmit();

function turnTo(page: number, size: number): void {
  list.change({ page, size });
  void emit('pageChange', { page, size });
}
</script>

<template>
  <DataPagination
    v-if="list.total > (isEmbedded ? list.rows.length : 0) && !list.load.error"
    :page="list.query.page"
    :size="list.query.size"
    :total="list.total"
    @change="turnTo"
  />
</template>
