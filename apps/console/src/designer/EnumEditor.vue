<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import TextField from '../forms/TextField.vue';
import { t } from '../i18n/i18n.js';
import { askName } from './ask-name.js';
import { useDesign } from './design.js';
import EditorRow from './EditorRow.vue';
import { swapped } from './edits.js';

const { name } = defineProps<{ name: string }>();

const design = useDesign();
const choices = computed(() => Object.entries(design.module.enums?.[name] ?? {}));

function set(entries: readonly (readonly [string, string])[]): void {
  design.edit({
    ...design.module,
    enums: { ...design.module.enums, [name]: Object.fromEntries(entries) },
  });
}

async function add(): Promise<void> {
  const key = await askName(
    t('New choice'),
    choices.value.map(([each]) => each),
  );
  if (key !== undefined) set([...choices.value, [key, key]]);
}
</script>

<template>
  <div>
    <EditorRow
      v-for="([key, label], index) in choices"
      :key
      :name="key"
      :note="label"
      @move="set(swapped(choices, index, $event))"
      @remove="set(choices.toSpliced(index, 1))"
    >
      <TextField
        :model-value="label"
        :label="t('Label')"
        @update:model-value="set(choices.with(index, [key, $event]))"
      />
    </EditorRow>
  </div>
  <div>
    <NButton size="small" @click="add">{{ t('New choice') }}</NButton>
  </div>
</template>
