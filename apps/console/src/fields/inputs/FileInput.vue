<script setup lang="ts">
import type { FieldDescription } from '@orrery/model/views';
import { Upload, X } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { ref, useTemplateRef } from 'vue';
import { api } from '../../api/api.js';
import { toastError } from '../../feedback/toasts.js';
import { Unreadable } from '../../forms/findings.js';
import { t } from '../../i18n/i18n.js';
import type { ControlAttributes } from '../field-props.js';
import FileValue from '../values/FileValue.vue';

const { value, field, change } = defineProps<{
  value: InstanceType<typeof FileValue>['value'] | Unreadable;
  field: FieldDescription;
  control: ControlAttributes;
  change: (value: unknown) => void;
  /** As on a file input, such as `.pdf,image/*`. */
  accept?: string;
}>();

/** A binary value is part of the record, which must fit in an event. */
const MOST_BINARY_BYTES = 700_000;

const input = useTemplateRef('input');
const isBusy = ref(false);

async function encode(file: File): Promise<string> {
  if (file.size > MOST_BINARY_BYTES) throw new Error(t('This file is too large'));
  const bytes = new Uint8Array(await file.arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

function upload(file: File): Promise<unknown> {
  const form = new FormData();
  form.append('file', file);
  return api.request('POST', '/api/files', { file: form });
}

async function take(): Promise<void> {
  const [file, former] = [input.value?.files?.[0], value];
  if (!file || !input.value) return;
  isBusy.value = true;
  // So that the form cannot be saved without it.
  change(new Unreadable(file.name, t('Wait for the upload to finish')));
  const stored = await (field.type === 'binary' ? encode(file) : upload(file)).catch(toastError);
  change(stored ?? former);
  isBusy.value = false;
  if (input.value) input.value.value = '';
}
</script>

<template>
  <div class="cluster">
    <input ref="input" v-bind="control" type="file" hidden :accept @change="take" />
    <NButton :loading="isBusy" :disabled="isBusy" @click="input?.click()">
      <template #icon><Upload /></template>
      {{ value === null ? t('Choose a file') : t('Replace') }}
    </NButton>
    <template v-if="value !== null && !(value instanceof Unreadable)">
      <FileValue :value />
      <button
        type="button"
        class="plain-button icon-button"
        :aria-label="t('Remove')"
        @click="change(null)"
      >
        <X />
      </button>
    </template>
  </div>
</template>
