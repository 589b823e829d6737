<script setup lang="ts">
import type { ViewNode } from '@orrery/model/views';
import { NAlert, NButton } from 'naive-ui';
import { perform } from '../actions/run-action.js';
import { toastError } from '../feedback/toasts.js';
import { t } from '../i18n/i18n.js';
import { useForm, useView } from '../render/scopes.js';
import DataForm from './DataForm.vue';

defineProps<{ node: ViewNode }>();

const view = useView();
const form = useForm();

const submit = (): Promise<boolean> => perform({ view, model: view.model, name: 'save' });
</script>

<template>
  <DataForm
    :class="{ 'card padded': view.placement !== 'overlay' }"
    :autofocus="view.placement === 'page' || view.placement === 'overlay'"
    :draft="form.draft"
    :nodes="node.children"
    :rejections="form.rejections"
    @submit="submit"
  >
    <template #notice>
      <NAlert v-if="form.outdated" type="warning" :show-icon="false" tabindex="-1">
        <div class="cluster spread">
          {{ t('Somebody else has changed this record while you were editing it.') }}
          <NButton size="small" @click="form.catchUp().catch(toastError)">
            {{ t('Load their changes and keep mine') }}
          </NButton>
        </div>
      </NAlert>
    </template>
  </DataForm>
</template>
