<script setup lang="ts">
import { Inbox } from 'lucide-vue-next';
import type { Component } from 'vue';

defineProps<{ title: string; hint?: string; icon?: Component }>();
</script>

<template>
  <div class="empty">
    <span class="badge"><component :is="icon ?? Inbox" aria-hidden="true" /></span>
    <strong>{{ title }}</strong>
    <p v-if="hint" class="muted">{{ hint }}</p>
    <slot />
  </div>
</template>

<style scoped>
.empty {
  display: grid;
  justify-items: center;
  gap: 8px;
  padding: 44px 20px;
  text-align: center;
}

.badge {
  display: grid;
  place-items: center;
  width: 44px;
  height: 44px;
  border-radius: 50%;
  background: var(--accent-soft);
  color: var(--accent);
}

.lucide {
  width: 22px;
  height: 22px;
}

p {
  max-width: 56ch;
  margin: 0 0 6px;
  white-space: pre-line;
}
</style>
