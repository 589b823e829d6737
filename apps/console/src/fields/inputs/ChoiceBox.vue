<!-- The component library's select, with the roles and the name that it lacks. -->
<script setup lang="ts">
import { NSelect } from 'naive-ui';
import { computed, ref } from 'vue';
import type { ControlAttributes } from '../field-props.js';
import { useListboxRoles } from './listbox-roles.js';

const { options, control, multiple } = defineProps<{
  options: readonly { value: string; label: string }[];
  control: ControlAttributes;
  multiple?: boolean;
  invalid?: boolean;
  placeholder?: string;
  /** Stands below the options. */
  note?: string;
}>();
const chosen = defineModel<readonly string[]>({ required: true });
const emit = defineEmits<{ open: [] }>();

const { listId, activeOption, onMenuMounted, followKeys } = useListboxRoles(
  () => control['aria-label'],
);
const menuProps = { tabindex: -1, onVnodeMounted: onMenuMounted };
const isOpen = ref(false);
const choices = computed(() => [...options]);

/** The library can empty a single choice only by mouse. */
function clear(): void {
  if (!multiple && !isOpen.value) chosen.value = [];
}

function toggle(open: boolean): void {
  isOpen.value = open;
  if (open) emit('open');
}
</script>

<template>
  <NSelect
    :value="multiple ? [...chosen] : (chosen[0] ?? null)"
    :options="choices"
    :multiple
    :placeholder="placeholder ?? ''"
    :status="invalid ? 'error' : undefined"
    :virtual-scroll="false"
    filterable
    clearable
    role="group"
    :aria-label="control['aria-label']"
    :input-props="{
      ...control,
      role: 'combobox',
      autocomplete: 'off',
      'aria-expanded': isOpen,
      'aria-controls': isOpen ? listId : undefined,
      'aria-activedescendant': isOpen ? activeOption : undefined,
      onKeyup: followKeys,
    }"
    :menu-props
    :node-props="
      ({ value }) => ({
        id: `${listId}-${value}`,
        role: 'option',
        'aria-selected': chosen.includes(String(value)),
      })
    "
    @keydown.delete="clear"
    @update:show="toggle"
    @update:value="
      (value: string | string[] | null) => (chosen = value === null ? [] : [value].flat())
    "
  >
    <template v-if="note" #action
      ><span class="muted">{{ note }}</span></template
    >
  </NSelect>
</template>
