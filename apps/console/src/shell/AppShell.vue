<script setup lang="ts">
import { computed, watchEffect } from 'vue';
import { moduleInFront, t } from '../i18n/i18n.js';
import { maskFor } from '../registry/masks.js';
import { ViewNodes } from '../render/view-nodes.js';
import { currentApp, currentScreen } from './current-app.js';
import { activeTab, titleOf } from './tabs.js';
import './shell.css';

const mask = computed(() => maskFor(currentScreen.value, currentApp.value?.mask));

watchEffect(() => (moduleInFront.value = currentApp.value?.name));
watchEffect(() => {
  const page = activeTab.value && titleOf(activeTab.value);
  document.title = [...new Set([page, t(currentApp.value?.label ?? 'Orrery')])]
    .filter(Boolean)
    .join(' · ');
});

const skip = (): void => document.querySelector('main')?.focus();
</script>

<template>
  <div class="shell">
    <button type="button" class="plain-button card skip" @click="skip">
      {{ t('Skip to the content') }}
    </button>
    <ViewNodes :nodes="mask.children" />
  </div>
</template>
