<!-- Asks for an action's input, and stays open until the server has taken it. -->
<script setup lang="ts">
import type { ActionDescription } from '@orrery/model/views';
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import LoadState from '../feedback/LoadState.vue';
import { toastError } from '../feedback/toasts.js';
import { useLoad } from '../feedback/use-load.js';
import DataForm from '../forms/DataForm.vue';
import { firstValues } from '../forms/first-values.js';
import { inputDraft } from '../forms/input-draft.js';
import { bodyOf, showRefusal } from '../forms/save-draft.js';
import { t } from '../i18n/i18n.js';
import type { Values } from '../views/values.js';

const { action, given, send } = defineProps<{
  action: ActionDescription;
  given: Values;
  send: (input: Values) => Promise<void>;
}>();
const emit = defineEmits<{ close: [isDone: boolean] }>();

const draft = inputDraft(action.input ?? { fields: {}, rules: [] });
const load = useLoad(async () => draft.start(undefined, await firstValues(draft.model, given)));
const rejections = ref(0);
const isBusy = ref(false);

async function submit(): Promise<void> {
  if (isBusy.value) return;
  isBusy.value = true;
  try {
    if (!draft.validate()) return void rejections.value++;
    await send(bodyOf(draft));
    emit('close', true);
  } catch (error) {
    if (showRefusal(draft, error, 'input.')) rejections.value++;
    else toastError(error);
  } finally {
    isBusy.value = false;
  }
}
</script>

<template>
  <div>
    <LoadState :load>
      <DataForm :draft :rejections autofocus @submit="submit">
        <div class="cluster buttons">
          <NButton @click="emit('close', false)">{{ t('Cancel') }}</NButton>
          <NButton type="primary" attr-type="submit" :loading="isBusy">{{
            t(action.label)
          }}</NButton>
        </div>
      </DataForm>
    </LoadState>
  </div>
</template>

<style scoped>
.buttons {
  justify-content: flex-end;
}
</style>
