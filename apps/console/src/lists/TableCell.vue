<script setup lang="ts">
import type { ViewNode } from '@orrery/model/views';
import { Pencil } from 'lucide-vue-next';
import { computed, nextTick, ref, useTemplateRef } from 'vue';
import FieldControl from '../fields/FieldControl.vue';
import RecordLink from '../fields/RecordLink.vue';
import { isWritable } from '../forms/writable.js';
import { t } from '../i18n/i18n.js';
import { useRecord, useView } from '../render/scopes.js';
import { isHidden } from '../render/view-nodes.js';
import { fieldOf, isNumeric, isToMany, labelOf, own } from '../views/values.js';
import CellEditor from './CellEditor.vue';

const { node, isLink, editable } = defineProps<{
  node: ViewNode;
  isLink: boolean;
  editable: boolean;
}>();

const view = useView();
const record = useRecord();
const field = computed(() => fieldOf(record.model, node.attributes.data));
const isEditing = ref(false);
const button = useTemplateRef('button');

const canEdit = computed(() => {
  const wanted = (node.attributes.editable ?? String(editable && !isLink)) === 'true';
  const fits = field.value && !isToMany(field.value);
  return wanted && fits && isWritable(record.model, node, 'update', record.values);
});

async function stopEditing(): Promise<void> {
  isEditing.value = false;
  await nextTick();
  button.value?.focus();
}
</script>

<template>
  <template v-if="isHidden(node, view, record)" />
  <CellEditor v-else-if="isEditing" :node @close="stopEditing" />
  <template v-else>
    <RecordLink v-if="isLink" :model="record.model.name" :record="record.values" class="link">
      <FieldControl v-if="own(record.values, node.attributes.data) != null" :node />
      <template v-else>{{ labelOf(record.model, record.values) }}</template>
    </RecordLink>
    <FieldControl v-else :node />
    <button
      v-if="canEdit && field"
      ref="button"
      type="button"
      class="plain-button icon-button edit"
      :class="{ before: isNumeric(field) }"
      :aria-label="
        t('Edit {field} of {name}', {
          field: t(field.label),
          name: labelOf(record.model, record.values),
        })
      "
      @click="isEditing = true"
    >
      <Pencil />
    </button>
  </template>
</template>

<style scoped>
.link {
  font-weight: 500;
}

.edit {
  min-width: 24px;
  height: 24px;
  margin: -4px 0 -2px 2px;
  vertical-align: middle;
}

/* Figures stay in line with their heading. */
.edit.before {
  float: left;
  margin: -1px 2px -2px 0;
}

.lucide {
  width: 13px;
}

@media (hover: hover) {
  tr:not(:hover) .edit:not(:focus-visible) {
    opacity: 0;
  }
}
</style>
