<script setup lang="ts">
import { X } from 'lucide-vue-next';
import { NModal } from 'naive-ui';
import { useId, watch } from 'vue';
import { t } from '../i18n/i18n.js';
import { router } from '../shell/router.js';
import type { Overlay } from './overlays.js';
import { provideUnsaved, Unsaved } from './unsaved.js';

const { overlay } = defineProps<{ overlay: Overlay; hidden: boolean }>();

const titleId = useId();
const unsaved = new Unsaved();
provideUnsaved(unsaved);

async function dismiss(): Promise<void> {
  if (await unsaved.mayDiscard()) overlay.close();
}

// A link inside it has led to a page, which it would cover.
watch(() => router.currentRoute.value.path, dismiss);
</script>

<template>
  <NModal :show="!hidden" display-directive="show" transform-origin="center" @update:show="dismiss">
    <div
      role="dialog"
      aria-modal="true"
      :aria-labelledby="titleId"
      class="overlay card"
      :class="[overlay.kind ?? 'dialog', overlay.size ?? 'medium']"
    >
      <h2 :id="titleId">{{ overlay.title }}</h2>
      <div class="body">
        <component :is="overlay.component" v-bind="overlay.props" @close="overlay.close" />
      </div>
      <button class="plain-button icon-button close" :aria-label="t('Close')" @click="dismiss">
        <X />
      </button>
    </div>
  </NModal>
</template>

<style scoped>
.overlay {
  position: relative;
  display: flex;
  flex-direction: column;
  width: min(var(--width), 100vw - 16px);
  max-height: calc(100dvh - 32px);
  color: var(--text);
  box-shadow: 0 20px 60px rgb(10 12 24 / 30%);
}

.overlay.drawer {
  width: min(var(--width), 100vw);
  height: 100dvh;
  max-height: none;
  margin-right: 0;
  border-radius: 0;
}

.small {
  --width: 440px;
}

.medium {
  --width: 680px;
}

.large {
  --width: 1000px;
}

.full {
  --width: 100vw;
}

h2 {
  padding: 18px 56px 10px 22px;
  font-size: 17px;
  overflow-wrap: anywhere;
}

.body {
  padding: 6px 22px 22px;
  overflow: auto;
}

.close {
  position: absolute;
  top: 15px;
  right: 16px;
}
</style>
