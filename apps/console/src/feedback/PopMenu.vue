<!-- A button with a menu that works by keyboard and has the roles that a screen reader expects. -->
<script setup lang="ts">
import { Check } from 'lucide-vue-next';
import { NPopover } from 'naive-ui';
import { nextTick, ref, useTemplateRef } from 'vue';
import type { MenuChoice } from './menu-choice.js';

defineOptions({ inheritAttrs: false });
defineProps<{ label: string; choices: readonly MenuChoice[]; heading?: string }>();

const isOpen = ref(false);
const button = useTemplateRef('button');
const menu = useTemplateRef('menu');

function moveFocus(step: number): void {
  const items = [...(menu.value?.querySelectorAll<HTMLElement>('button:enabled') ?? [])];
  const current = items.findIndex((item) => item === document.activeElement);
  items.at((current + step) % items.length)?.focus({ preventScroll: true });
}

async function toggle(open: boolean): Promise<void> {
  isOpen.value = open;
  await nextTick();
  if (open) moveFocus(1);
}

function close(choice?: MenuChoice): void {
  isOpen.value = false;
  button.value?.focus();
  void choice?.run();
}
</script>

<template>
  <NPopover
    trigger="click"
    placement="bottom-end"
    :show="isOpen"
    :show-arrow="false"
    style="padding: 5px"
    @update:show="toggle"
  >
    <template #trigger>
      <button
        ref="button"
        type="button"
        class="plain-button"
        v-bind="$attrs"
        aria-haspopup="menu"
        :aria-label="label"
        :aria-expanded="isOpen"
      >
        <slot />
      </button>
    </template>
    <div v-if="heading" class="heading muted">{{ heading }}</div>
    <div
      ref="menu"
      role="menu"
      :aria-label="label"
      @keydown.down.prevent="moveFocus(1)"
      @keydown.up.prevent="moveFocus(-1)"
      @keydown.esc.stop="close()"
      @keydown.tab.prevent="close()"
    >
      <button
        v-for="(choice, index) in choices"
        :key="index"
        type="button"
        class="plain-button choice"
        :class="{ danger: choice.danger }"
        :role="choice.chosen === undefined ? 'menuitem' : 'menuitemradio'"
        :aria-checked="choice.chosen"
        :disabled="choice.disabled"
        @click="close(choice)"
      >
        <component :is="choice.icon" v-if="choice.icon" aria-hidden="true" />
        <span>{{ choice.label }}</span>
        <Check v-if="choice.chosen" aria-hidden="true" />
      </button>
    </div>
  </NPopover>
</template>

<style scoped>
.heading {
  margin-bottom: 4px;
  padding: 6px 10px 8px;
  border-bottom: 1px solid var(--border);
}

.choice {
  display: flex;
  gap: 10px;
  width: 100%;
  min-width: 160px;
  padding: 7px 10px;
}

.choice span {
  flex: 1;
}

.choice:hover:enabled,
.choice:focus-visible {
  background: var(--accent-soft);
}

.danger {
  color: var(--danger);
}
</style>
