<!-- The fields of a draft as a form. Enter submits it, and a rejection moves the focus to the first mistake. -->
<script setup lang="ts">
import type { ViewNode } from '@orrery/model/views';
import { NAlert } from 'naive-ui';
import { nextTick, onMounted, useTemplateRef, watch } from 'vue';
import RecordProvider from '../render/RecordProvider.vue';
import { ViewNodes } from '../render/view-nodes.js';
import { t } from '../i18n/i18n.js';
import { fieldOf } from '../views/values.js';
import type { Draft } from './draft.js';

const {
  draft,
  nodes = undefined,
  rejections = 0,
  autofocus,
} = defineProps<{
  draft: Draft;
  /** By default, the draft's own fields. */
  nodes?: readonly ViewNode[];
  /** Raise it after each save that failed. */
  rejections?: number;
  /** Starts with the caret in the first text. */
  autofocus?: boolean;
}>();
const emit = defineEmits<{ submit: [] }>();

const form = useTemplateRef('form');

// On a phone, that would cover the form with a keyboard.
onMounted(() => {
  if (autofocus && matchMedia('(hover: hover)').matches)
    form.value
      ?.querySelector<HTMLElement>('.n-input :is(input, textarea)')
      ?.focus({ preventScroll: true });
});

watch(
  () => rejections,
  async () => {
    await nextTick();
    form.value?.querySelector<HTMLElement>('[aria-invalid="true"], [role="alert"]')?.focus();
  },
);

const prefixOf = (name: string): string => {
  const field = fieldOf(draft.model, name);
  return field ? `${t(field.label)}: ` : '';
};
</script>

<template>
  <form ref="form" class="stack" novalidate @submit.prevent="emit('submit')">
    <slot name="notice" />
    <NAlert
      v-for="({ field, message, level }, index) in draft.otherFindings"
      :key="index"
      :type="level"
      :show-icon="false"
      tabindex="-1"
    >
      {{ prefixOf(field) }}{{ t(message) }}
    </NAlert>
    <div class="grid">
      <RecordProvider :model="draft.model" view-type="form" :values="draft.values" :editor="draft">
        <ViewNodes :nodes="nodes ?? draft.fields.map(({ node }) => node)" />
      </RecordProvider>
    </div>
    <slot><button type="submit" hidden /></slot>
  </form>
</template>
