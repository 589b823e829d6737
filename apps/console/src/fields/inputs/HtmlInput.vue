<script setup lang="ts">
import { Bold, Italic, List, ListOrdered, RemoveFormatting } from 'lucide-vue-next';
import { useTemplateRef, watchPostEffect } from 'vue';
import { t } from '../../i18n/i18n.js';
import type { ControlAttributes } from '../field-props.js';
import { sanitize } from '../sanitize.js';

const { value, change } = defineProps<{
  value: string | null;
  control: ControlAttributes;
  change: (value: unknown) => void;
}>();

const COMMANDS = [
  { command: 'bold', icon: Bold, label: () => t('Bold') },
  { command: 'italic', icon: Italic, label: () => t('Italic') },
  { command: 'insertUnorderedList', icon: List, label: () => t('List') },
  { command: 'insertOrderedList', icon: ListOrdered, label: () => t('Numbered list') },
  { command: 'removeFormat', icon: RemoveFormatting, label: () => t('Clear formatting') },
];

const editor = useTemplateRef('editor');

// Writing back what was just typed would move the caret.
let typed: string | null | undefined;
watchPostEffect(() => {
  if (editor.value && value !== typed) editor.value.innerHTML = sanitize((typed = value) ?? '');
});

function report(): void {
  const isBlank = !editor.value?.textContent?.trim() && !editor.value?.querySelector('img, hr');
  change((typed = isBlank ? null : sanitize(editor.value?.innerHTML ?? '')));
}

/** `execCommand` is the only way to edit that keeps the browser's undo history. */
function run(command: string, argument?: string): void {
  editor.value?.focus();
  document.execCommand(command, false, argument);
}

function paste({ clipboardData }: ClipboardEvent): void {
  const html = clipboardData?.getData('text/html');
  if (html) run('insertHTML', sanitize(html));
  else run('insertText', clipboardData?.getData('text/plain'));
}
</script>

<template>
  <div class="html-input">
    <div class="tools">
      <button
        v-for="{ command, icon, label } in COMMANDS"
        :key="command"
        type="button"
        class="plain-button icon-button"
        :aria-label="label()"
        :title="label()"
        @mousedown.prevent
        @click="run(command)"
      >
        <component :is="icon" />
      </button>
    </div>
    <div
      ref="editor"
      v-bind="control"
      class="rich-text"
      role="textbox"
      aria-multiline="true"
      contenteditable
      @input="report"
      @paste.prevent="paste"
      @drop.prevent
    />
  </div>
</template>

<style scoped>
.html-input {
  border: 1px solid var(--border-strong);
  border-radius: 7px;
}

.html-input:focus-within {
  border-color: var(--accent);
}

.tools {
  padding: 3px 4px 0;
  border-bottom: 1px solid var(--border);
}

.rich-text {
  min-height: 96px;
  padding: 8px 12px;
  outline: none;
}
</style>
