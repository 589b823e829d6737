<script setup lang="ts">
import { NAlert, NButton, NInput } from 'naive-ui';
import { onMounted, reactive, ref, useTemplateRef } from 'vue';
import { messageOf } from '../api/api.js';
import LabelledField from '../forms/LabelledField.vue';
import { t } from '../i18n/i18n.js';
import LanguageMenu from '../shell/LanguageMenu.vue';
import ThemeSwitch from '../shell/ThemeSwitch.vue';
import logo from '../theme/orrery.svg';
import { session, signIn } from './session.js';

const knownTenant = session.user?.tenant ?? new URLSearchParams(location.search).get('tenant');
const form = reactive({
  login: session.user?.login ?? '',
  password: '',
  tenant: knownTenant ?? '',
});
const asksTenant = ref(knownTenant !== null && knownTenant !== 'default');
const failure = ref<unknown>();
const isBusy = ref(false);
const loginInput = useTemplateRef('loginInput');

const singleSignOn =
  document.body.dataset.sso === 'true' &&
  `/api/auth/oidc/login?returnTo=${encodeURIComponent(location.pathname + location.search)}`;

onMounted(() => loginInput.value?.focus());

async function submit(): Promise<void> {
  isBusy.value = true;
  failure.value = undefined;
  const { login, password, tenant } = form;
  await signIn({ login: login.trim(), password, tenant: tenant.trim() || undefined }).catch(
    (error: unknown) => (failure.value = error),
  );
  isBusy.value = false;
}
</script>

<template>
  <main class="sign-in">
    <div class="cluster corner"><LanguageMenu /><ThemeSwitch /></div>
    <form class="card stack" @submit.prevent="submit">
      <img :src="logo" alt="" width="44" height="44" />
      <h1>{{ t('Sign in to Orrery') }}</h1>
      <NAlert v-if="failure" type="error" :show-icon="false">{{ messageOf(failure) }}</NAlert>
      <NAlert v-else-if="session.expired" type="info" :show-icon="false">
        {{ t('Your session has ended. Sign in to carry on where you were.') }}
      </NAlert>
      <LabelledField v-slot="{ id }" :label="t('Login')">
        <NInput
          ref="loginInput"
          v-model:value="form.login"
          size="large"
          placeholder=""
          :input-props="{
            id,
            name: 'login',
            autocomplete: 'username',
            autocapitalize: 'none',
            required: true,
          }"
        />
      </LabelledField>
      <LabelledField v-slot="{ id }" :label="t('Password')">
        <NInput
          v-model:value="form.password"
          type="password"
          size="large"
          placeholder=""
          :input-props="{ id, name: 'password', autocomplete: 'current-password', required: true }"
        />
      </LabelledField>
      <LabelledField v-if="asksTenant" v-slot="{ id }" :label="t('Organisation')">
        <NInput
          v-model:value="form.tenant"
          size="large"
          placeholder=""
          :input-props="{ id, name: 'tenant', autocapitalize: 'none' }"
        />
      </LabelledField>
      <NButton type="primary" size="large" attr-type="submit" :loading="isBusy">
        {{ t('Sign in') }}
      </NButton>
      <NButton v-if="singleSignOn" tag="a" size="large" :href="singleSignOn">
        {{ t('Use single sign-on') }}
      </NButton>
      <button v-if="!asksTenant" type="button" class="plain-button more" @click="asksTenant = true">
        {{ t('Choose an organisation') }}
      </button>
    </form>
  </main>
</template>

<style scoped>
.sign-in {
  display: grid;
  place-items: center;
  min-height: 100dvh;
  padding: 16px;
  background: radial-gradient(900px 520px at 50% 0, var(--accent-soft), var(--canvas));
}

form {
  width: min(400px, 100%);
  padding: 36px 32px 28px;
  box-shadow: 0 16px 48px rgb(20 24 44 / 10%);
}

.corner {
  position: absolute;
  top: 14px;
  right: 18px;
}

.more {
  align-self: center;
  color: var(--accent);
}
</style>
