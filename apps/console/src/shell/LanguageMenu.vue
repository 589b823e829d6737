<script setup lang="ts">
import { Languages } from 'lucide-vue-next';
import { computed } from 'vue';
import PopMenu from '../feedback/PopMenu.vue';
import { language, LANGUAGES, t } from '../i18n/i18n.js';

const choices = computed(() =>
  LANGUAGES.map(({ tag, label }) => ({
    label,
    chosen: tag === language.value,
    run: () => (language.value = tag),
  })),
);
</script>

<template>
  <PopMenu class="icon-button" :label="t('Language')" :choices><Languages /></PopMenu>
</template>
