<!-- A `<field>` with its label, as forms, details, cards and searches show it. -->
<script setup lang="ts">
import type { ViewNode } from '@orrery/model/views';
import { computed } from 'vue';
import FieldControl from '../fields/FieldControl.vue';
import { t } from '../i18n/i18n.js';
import { useRecord } from '../render/scopes.js';
import { fieldOf } from '../views/values.js';
import LabelledField from './LabelledField.vue';

const { node } = defineProps<{ node: ViewNode }>();

const WIDE = ['text', 'html', 'json', 'one2many'];

const record = useRecord();
const name = computed(() => node.attributes.data ?? '');
const field = computed(() => fieldOf(record.model, name.value));
const isEditable = computed(() => record.editor?.isEditable(node) ?? false);

const hint = computed(() => {
  const text = node.attributes.hint ?? field.value?.description;
  return record.viewType === 'form' && text ? t(text) : undefined;
});

/** A sub-table shows in its cells what the browser found there. */
const findings = computed(() =>
  record.editor?.findingsOn(name.value).filter((it) => it.field === name.value || it.isRefusal),
);

const usualSpan = computed(() => {
  if (WIDE.includes(field.value?.type ?? '')) return 12;
  return record.viewType === 'detail' ? 4 : 6;
});
</script>

<template>
  <LabelledField
    v-if="field"
    v-slot="{ id, describedBy }"
    :label="t(node.attributes.label ?? field.label)"
    :hint
    :findings
    :plain="!isEditable"
    :required="isEditable && record.editor?.isRequired(node)"
    :data-field="name"
    :style="{ '--span': usualSpan }"
  >
    <FieldControl
      :node
      :input-id="id"
      :described-by
      :class="{ fixed: record.editor && !isEditable }"
    />
  </LabelledField>
</template>

<style scoped>
.fixed {
  display: block;
  padding-top: 9px;
}
</style>
