<!-- One entry of a list in the designer: a line that opens, and that can be moved or removed. -->
<script setup lang="ts">
import { ArrowDown, ArrowUp, ChevronDown, ChevronRight, Trash2 } from 'lucide-vue-next';
import { ref } from 'vue';
import { t } from '../i18n/i18n.js';

const { opened } = defineProps<{ name: string; note: string; opened?: boolean }>();
const emit = defineEmits<{ move: [step: -1 | 1]; remove: [] }>();
const isOpen = ref(opened);
</script>

<template>
  <div class="entry" :data-entry="name">
    <div class="line">
      <button
        type="button"
        class="plain-button name"
        :aria-expanded="isOpen"
        @click="isOpen = !isOpen"
      >
        <component :is="isOpen ? ChevronDown : ChevronRight" />{{ name }}
        <span class="muted">{{ note }}</span>
      </button>
      <button
        type="button"
        class="plain-button icon-button"
        :aria-label="t('Move {name} up', { name })"
        @click="emit('move', -1)"
      >
        <ArrowUp />
      </button>
      <button
        type="button"
        class="plain-button icon-button"
        :aria-label="t('Move {name} down', { name })"
        @click="emit('move', 1)"
      >
        <ArrowDown />
      </button>
      <button
        type="button"
        class="plain-button icon-button"
        :aria-label="t('Remove {name}', { name })"
        @click="emit('remove')"
      >
        <Trash2 />
      </button>
    </div>
    <div v-if="isOpen" class="stack inside"><slot /></div>
  </div>
</template>

<style scoped>
.entry {
  border: 1px solid var(--border);
  border-radius: 8px;
}

.entry + .entry {
  margin-top: 6px;
}

.line {
  display: flex;
  padding: 4px 6px;
}

.name {
  flex: 1;
  min-width: 0;
  overflow-wrap: anywhere;
}

.inside {
  gap: 10px;
  padding: 4px 10px 12px;
}

.inside > :deep(.grid) {
  gap: 10px;
}

.inside > :deep(.grid > *) {
  --span: 6;
}
</style>
