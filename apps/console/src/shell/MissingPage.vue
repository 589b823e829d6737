<script setup lang="ts">
import { Compass } from 'lucide-vue-next';
import { RouterLink } from 'vue-router';
import EmptyState from '../feedback/EmptyState.vue';
import { t } from '../i18n/i18n.js';
</script>

<template>
  <EmptyState :icon="Compass" :title="t('There is no such page')">
    <RouterLink to="/">{{ t('Home') }}</RouterLink>
  </EmptyState>
</template>
