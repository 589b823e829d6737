<script setup lang="ts">
import { Moon, Sun } from 'lucide-vue-next';
import { t } from '../i18n/i18n.js';
import { theme } from '../theme/theme.js';
</script>

<template>
  <button
    type="button"
    class="plain-button icon-button"
    :aria-label="t('Dark theme')"
    :aria-pressed="theme === 'dark'"
    @click="theme = theme === 'dark' ? 'light' : 'dark'"
  >
    <component :is="theme === 'dark' ? Sun : Moon" />
  </button>
</template>
