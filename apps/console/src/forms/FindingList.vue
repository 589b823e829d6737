<script setup lang="ts">
import { language, t } from '../i18n/i18n.js';
import { own } from '../views/values.js';
import type { Finding } from './findings.js';

defineProps<{ findings: readonly Finding[] }>();

/** The server's own messages are English, and have too many forms to translate one by one. */
const BY_CODE: Record<string, () => string> = {
  type: () => t('This is not valid'),
  format: () => t('The format is wrong'),
  range: () => t('This is out of range'),
  length: () => t('This is too long'),
  precision: () => t('This has too many digits'),
  enum: () => t('This is not one of the choices'),
  required: () => t('This is required'),
  unique: () => t('Another record has this value'),
  reference: () => t('This record cannot be chosen'),
};

function wording({ message, code }: Finding): string {
  const isUntranslated = language.value !== 'en' && t(message) === message;
  return (isUntranslated ? own(BY_CODE, code)?.() : undefined) ?? t(message);
}
</script>

<template>
  <div aria-live="polite">
    <div v-for="(finding, index) in findings" :key="index" :class="finding.level">
      {{ wording(finding) }}
    </div>
  </div>
</template>

<style scoped>
div div {
  margin-top: 3px;
  color: var(--info);
  font-size: 13px;
}

div .error {
  color: var(--danger);
}

div .warning {
  color: var(--warning);
}
</style>
