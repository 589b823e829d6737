<script setup lang="ts">
import { NConfigProvider, zhCN } from 'naive-ui';
import { computed, watchEffect } from 'vue';
import LoadState from './feedback/LoadState.vue';
import OverlayHost from './feedback/OverlayHost.vue';
import ToastList from './feedback/ToastList.vue';
import { useLoad } from './feedback/use-load.js';
import { language } from './i18n/i18n.js';
import { resumeSession, session } from './session/session.js';
import SignInPage from './session/SignInPage.vue';
import AppShell from './shell/AppShell.vue';
import { componentTheme } from './theme/theme.js';

const start = useLoad(resumeSession);
watchEffect(() => (document.documentElement.lang = language.value));
const locale = computed(() => (language.value === 'zh-CN' ? zhCN : null));
</script>

<template>
  <NConfigProvider abstract v-bind="componentTheme" :locale="locale">
    <LoadState :load="start">
      <SignInPage v-if="!session.user || session.expired" />
      <!-- It stays while its user signs in again, so that nothing typed is lost. -->
      <AppShell v-if="session.user" v-show="!session.expired" />
    </LoadState>
    <OverlayHost :hidden="session.expired" />
    <ToastList />
  </NConfigProvider>
</template>
