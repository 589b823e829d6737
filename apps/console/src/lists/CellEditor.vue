<!-- Edits one value of a row in place, by the same rules as a form. -->
<script setup lang="ts">
import type { ViewNode } from '@orrery/model/views';
import { Check, X } from 'lucide-vue-next';
import { onMounted, useTemplateRef } from 'vue';
import { hasCode } from '../api/api.js';
import { toast, toastError } from '../feedback/toasts.js';
import FieldControl from '../fields/FieldControl.vue';
import { Draft } from '../forms/draft.js';
import FindingList from '../forms/FindingList.vue';
import { saveDraft } from '../forms/save-draft.js';
import { t } from '../i18n/i18n.js';
import { useEmit } from '../render/events.js';
import RecordProvider from '../render/RecordProvider.vue';
import { useRecord, useView } from '../render/scopes.js';
import { fieldsIn } from '../views/view-parts.js';

const { node } = defineProps<{ node: ViewNode }>();
const emit = defineEmits<{ close: [] }>();

const view = useView();
const { model, values } = useRecord();
const emitToView = useEmit();
const root = useTemplateRef('root');
const field = node.attributes.data ?? '';

const draft = new Draft(model, fieldsIn(node), view.parameters);
draft.start(values);

async function save(): Promise<void> {
  if (!draft.isDirty || view.placement === 'preview') return emit('close');
  try {
    const row = await saveDraft(draft);
    if (!row) return;
    await view.refresh();
    emit('close');
    await emitToView('cellEdit', { row, field, value: draft.values[field] });
  } catch (error) {
    if (!hasCode(error, 'version_conflict')) return toastError(error);
    toast(t('Somebody else has changed this record. Look at it again before you edit.'), 'warning');
    await view.refresh();
    emit('close');
  }
}

/** In a list of choices and in a long text, Enter has a meaning of its own. */
function onEnter({ target, isComposing }: KeyboardEvent): void {
  const isPlain = target instanceof HTMLInputElement && !target.closest('.n-base-selection');
  if (isPlain && !isComposing) void save();
}

onMounted(() => root.value?.querySelector<HTMLElement>('input, textarea, [tabindex="0"]')?.focus());
</script>

<template>
  <div
    ref="root"
    class="editor"
    data-control
    @keydown.enter="onEnter"
    @keydown.esc.stop="emit('close')"
  >
    <div class="line">
      <RecordProvider :model view-type="form" :values="draft.values" :editor="draft">
        <FieldControl :node class="input" />
      </RecordProvider>
      <button type="button" class="plain-button icon-button" :aria-label="t('Save')" @click="save">
        <Check />
      </button>
      <button
        type="button"
        class="plain-button icon-button"
        :aria-label="t('Cancel')"
        @click="emit('close')"
      >
        <X />
      </button>
    </div>
    <FindingList :findings="[...draft.findingsOn(field), ...draft.otherFindings]" />
  </div>
</template>

<style scoped>
.editor {
  min-width: 200px;
  text-align: start;
  white-space: normal;
}

.line {
  display: flex;
  align-items: center;
  gap: 2px;
}

.input {
  flex: 1;
}
</style>
