<script setup lang="ts">
import { viewNode, writeViewXml, type ModelDescription, type ViewNode } from '@orrery/model/views';
import { NButton } from 'naive-ui';
import { t } from '../i18n/i18n.js';
import { defaultFields } from '../views/default-views.js';
import { useDesign } from './design.js';
import { withView } from './edits.js';
import NodeEditor from './NodeEditor.vue';

const {
  model,
  description,
  type,
  name = undefined,
  view = undefined,
} = defineProps<{
  model: string;
  description: ModelDescription;
  type: 'form' | 'table';
  /** Neither is there while the view is the generated one. */
  name?: string;
  view?: ViewNode;
}>();

const design = useDesign();

function customise(): void {
  let free = `${model.charAt(0).toLowerCase()}${model.slice(1)}${type === 'form' ? 'Form' : 'Table'}`;
  while (Object.hasOwn(design.module.views ?? {}, free)) free += '2';
  design.edit(
    withView(
      design.module,
      free,
      viewNode('view', { type, model, name: free }, defaultFields(description, type)),
    ),
  );
}
</script>

<template>
  <template v-if="name && view">
    <NodeEditor
      :node="view"
      :model="description"
      @change="design.edit(withView(design.module, name, $event))"
    />
    <details>
      <summary class="muted">XML</summary>
      <pre>{{ writeViewXml(view) }}</pre>
    </details>
    <div>
      <NButton text type="error" @click="design.edit(withView(design.module, name, undefined))">{{
        t('Remove the view')
      }}</NButton>
    </div>
  </template>
  <template v-else>
    <div class="muted">{{ t('This view is generated from the fields.') }}</div>
    <div>
      <NButton @click="customise">{{ t('Customise') }}</NButton>
    </div>
  </template>
</template>

<style scoped>
pre {
  font-size: 12px;
  white-space: pre-wrap;
}
</style>
