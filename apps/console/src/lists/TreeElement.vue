<!-- The records of a self-related model, as a table whose rows nest. -->
<script setup lang="ts">
import type { ViewNode } from '@orrery/model/views';
import { ChevronRight } from 'lucide-vue-next';
import { computed, reactive } from 'vue';
import { t } from '../i18n/i18n.js';
import { useList, useView } from '../render/scopes.js';
import { idOf, labelOf, own, parentFieldOf, recordsIn, type Values } from '../views/values.js';
import { flattenForest } from './forest.js';
import TableElement from './TableElement.vue';

const {
  node,
  parentField = undefined,
  collapsed,
} = defineProps<{
  node: ViewNode;
  parentField?: string;
  /** Starts with only the roots. */
  collapsed?: boolean;
  selection?: 'checkbox' | 'radio' | 'none';
  editable?: boolean;
}>();

const { model, document } = useView();
const list = useList();
const relation = document.attributes.parentField ?? parentField ?? parentFieldOf(model);

const toggled = reactive(new Set<string>());
const isOpen = (key: string): boolean => toggled.has(key) === collapsed;
const parentOf = (row: Values): string | undefined => recordsIn(own(row, relation)).map(idOf)[0];
const branches = computed(
  () => new Map(flattenForest(list.rows, idOf, parentOf, isOpen).map((it) => [it.row, it])),
);
</script>

<template>
  <div>
    <TableElement :node :rows="[...branches.keys()]" :selection :editable>
      <template #lead="{ row }">
        <span class="lead" :style="{ marginLeft: `${(branches.get(row)?.depth ?? 0) * 22}px` }">
          <button
            v-if="branches.get(row)?.hasChildren"
            type="button"
            class="plain-button icon-button disclosure"
            :aria-label="t('Expand {name}', { name: labelOf(model, row) })"
            :aria-expanded="isOpen(idOf(row))"
            @click="toggled.delete(idOf(row)) || toggled.add(idOf(row))"
          >
            <ChevronRight />
          </button>
        </span>
      </template>
    </TableElement>
    <p v-if="list.total > list.rows.length" class="muted more">
      {{
        t('These are the first {count}. Search to find the others.', { count: list.rows.length })
      }}
    </p>
  </div>
</template>

<style scoped>
.lead {
  display: inline-flex;
  width: 30px;
  vertical-align: middle;
}

.more {
  margin: 12px 16px;
}
</style>
