<script setup lang="ts">
import { SearchX } from 'lucide-vue-next';
import { computed } from 'vue';
import EmptyState from '../feedback/EmptyState.vue';
import { t } from '../i18n/i18n.js';
import { useList } from '../render/scopes.js';

const list = useList();
const isNarrowed = computed(() => Object.keys(list.query.search).length > 0 || list.query.where);
</script>

<template>
  <EmptyState
    v-if="isNarrowed"
    :icon="SearchX"
    :title="t('Nothing matches')"
    :hint="t('Change or clear the search to see more.')"
  />
  <EmptyState v-else :title="t('Nothing here yet')" />
</template>
