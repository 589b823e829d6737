<!-- A role's grants on one model. There may be several, each for other rows. -->
<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { wantModel } from '../api/models.js';
import ChoiceBox from '../fields/inputs/ChoiceBox.vue';
import CheckField from '../forms/CheckField.vue';
import LabelledField from '../forms/LabelledField.vue';
import TextField from '../forms/TextField.vue';
import { t } from '../i18n/i18n.js';
import { useEditedRole } from './role-editing.js';
import { toggle, type PermissionNode } from './roles.js';

const { model } = defineProps<{ model: string; operations: readonly PermissionNode[] }>();

const LISTS = [
  ['hiddenFields', 'Hidden fields'],
  ['readonlyFields', 'Read-only fields'],
] as const;

const role = useEditedRole();
const grants = computed(() => role.grants.filter((grant) => grant.model === model));
const options = computed(() =>
  Object.entries(wantModel(model)?.fields ?? {}).flatMap(([value, { label }]) =>
    value === 'id' ? [] : { value, label: label === value ? value : `${t(label)} (${value})` },
  ),
);
const nameOf = ({ path }: PermissionNode): string => path.slice(path.lastIndexOf('/') + 1);
const add = (): void => void role.grants.push({ model, operations: [] });
if (grants.value.length === 0) add();
</script>

<template>
  <div v-for="(grant, index) in grants" :key="index" class="grant">
    <div>
      <CheckField
        v-for="operation in operations"
        :key="operation.path"
        :label="t(operation.label)"
        :model-value="grant.operations.includes(nameOf(operation))"
        @update:model-value="toggle(grant.operations, nameOf(operation))"
      />
    </div>
    <div v-if="grant.operations.length > 0" class="grid">
      <TextField
        :model-value="grant.filter ?? ''"
        :label="t('Only the rows where')"
        placeholder="createdBy==$user.id"
        @update:model-value="grant.filter = $event"
      />
      <LabelledField
        v-for="[list, label] in LISTS"
        :key="list"
        v-slot="{ id }"
        :label="t(label)"
        class="half"
      >
        <ChoiceBox
          :model-value="grant[list] ?? []"
          :options
          multiple
          :control="{ id, 'aria-label': t(label) }"
          @update:model-value="grant[list] = [...$event]"
        />
      </LabelledField>
    </div>
  </div>
  <NButton
    v-if="grants.every(({ operations: chosen }) => chosen.length > 0)"
    text
    type="primary"
    class="further"
    @click="add"
    >{{ t('Add a grant for other rows') }}</NButton
  >
</template>

<style scoped>
.grant {
  display: grid;
  gap: 8px;
  margin: 4px 0 8px;
  padding: 8px 12px;
  border-radius: 8px;
  background: var(--subtle);
}

.half {
  --span: 6;
}

.further {
  margin-bottom: 8px;
}
</style>
