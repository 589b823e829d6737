<script setup lang="ts">
import { KeyRound, LogOut } from 'lucide-vue-next';
import { computed, defineAsyncComponent } from 'vue';
import { openOverlay } from '../feedback/overlays.js';
import PopMenu from '../feedback/PopMenu.vue';
import { toastError } from '../feedback/toasts.js';
import { t } from '../i18n/i18n.js';
import { session, signOut } from '../session/session.js';

const component = defineAsyncComponent(() => import('../session/PasswordDialog.vue'));

const name = computed(() => session.user?.name || (session.user?.login ?? ''));
const choices = computed(() => [
  {
    label: t('Change password'),
    icon: KeyRound,
    run: () => openOverlay({ title: t('Change password'), size: 'small', component }),
  },
  { label: t('Sign out'), icon: LogOut, run: () => signOut().catch(toastError) },
]);
</script>

<template>
  <PopMenu
    :label="t('{name}: your account', { name })"
    :heading="`${session.user?.login} · ${session.user?.tenant}`"
    :choices
  >
    <span class="avatar" :data-initial="[...name][0]?.toUpperCase()" />
    <span class="name">{{ name }}</span>
  </PopMenu>
</template>

<style scoped>
.avatar {
  display: grid;
  place-items: center;
  width: 30px;
  height: 30px;
  margin-left: 6px;
  border-radius: 50%;
  background: var(--accent-soft);
  color: var(--accent);
  font-weight: 600;
}

.avatar::before {
  content: attr(data-initial);
}

.name {
  max-width: 160px;
  overflow: hidden;
  font-weight: 500;
  text-overflow: ellipsis;
  white-space: nowrap;
}

@media (max-width: 860px) {
  .name {
    display: none;
  }
}
</style>
