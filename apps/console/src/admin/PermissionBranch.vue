<!-- One node of the permission tree, with all below it. -->
<script setup lang="ts">
import { computed, ref } from 'vue';
import CheckField from '../forms/CheckField.vue';
import { t } from '../i18n/i18n.js';
import ModelGrants from './ModelGrants.vue';
import { useEditedRole } from './role-editing.js';
import { holds, setHeld, type PermissionNode } from './roles.js';

const { node } = defineProps<{ node: PermissionNode }>();

const role = useEditedRole();
const isOpen = ref(node.kind === 'module');
const isGrantable = ({ kind, children }: PermissionNode): boolean =>
  kind === 'action' || kind === 'view' || (kind === 'menu' && children.length === 0);
const operations = computed(() => node.children.filter(({ kind }) => kind === 'operation'));
const others = computed(() => node.children.filter(({ kind }) => kind !== 'operation'));

function countHeld(branch: PermissionNode): number {
  const own = role.grants
    .filter(({ model }) => `/${model}` === branch.path)
    .flatMap((grant) => grant.operations);
  const below = branch.children.reduce((sum, child) => sum + countHeld(child), 0);
  return new Set(own).size + below + Number(isGrantable(branch) && holds(role, branch));
}
const held = computed(() => countHeld(node));
const KINDS: Partial<Record<PermissionNode['kind'], string>> = {
  menu: 'Menu',
  view: 'View',
  action: 'Action',
  workflow: 'Workflow',
  model: 'Model',
};
</script>

<template>
  <div v-if="isGrantable(node)">
    <div class="leaf">
      <CheckField
        :label="t(node.label)"
        :model-value="holds(role, node)"
        @update:model-value="setHeld(role, node, $event)"
      />
      <span class="muted kind">{{ t(KINDS[node.kind] ?? '') }}</span>
    </div>
    <div class="below">
      <PermissionBranch v-for="child in others" :key="child.path" :node="child" />
    </div>
  </div>
  <details v-else :open="isOpen" :data-path="node.path">
    <summary @click.prevent="isOpen = !isOpen">
      {{ t(node.label) }} <span class="muted kind">{{ t(KINDS[node.kind] ?? '') }}</span>
      <span v-if="held > 0" class="chip">{{ held }}</span>
    </summary>
    <div v-if="isOpen" class="below">
      <ModelGrants v-if="operations.length > 0" :model="node.path.slice(1)" :operations />
      <PermissionBranch v-for="child in others" :key="child.path" :node="child" />
    </div>
  </details>
</template>

<style scoped>
summary {
  padding: 4px 0;
  font-weight: 500;
  cursor: pointer;
}

.leaf {
  display: flex;
  align-items: center;
}

.kind {
  margin-right: 6px;
  font-size: 12px;
  font-weight: 400;
}

.chip {
  --tone: var(--accent);
}

.below {
  margin-left: 5px;
  padding-left: 16px;
  border-left: 1px solid var(--border);
}
</style>
