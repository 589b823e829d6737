<!-- A workflow's nodes, marked with where an instance has been and where it stands. -->
<script setup lang="ts">
import { computed, useId } from 'vue';
import { t } from '../i18n/i18n.js';
import { BOX, layOut } from './diagram-layout.js';
import type { Instance, Workflow } from './workflows.js';

const { workflow, instance } = defineProps<{ workflow: Workflow; instance: Instance }>();

const head = useId();
const diagram = computed(() => layOut(workflow));
const isFlow = (type: string): boolean => ['exclusive', 'parallel', 'join', 'end'].includes(type);
const worded = (word: string): string =>
  t(
    word.charAt(0).toUpperCase() +
      word.slice(1).replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`),
  );
const shortened = (text: string): string => (text.length > 19 ? `${text.slice(0, 18)}…` : text);

function markOf(name: string): 'failed' | 'current' | 'passed' | 'ahead' {
  const step = instance.steps.find(({ node }) => node === name);
  if (step) return step.state === 'failed' ? 'failed' : 'current';
  return instance.timeline?.some(({ node }) => node === name) ? 'passed' : 'ahead';
}

const description = computed(() => {
  const steps = workflow.nodes.filter(({ name }) =>
    instance.steps.some(({ node }) => node === name),
  );
  const name = t(workflow.label);
  return steps.length > 0
    ? t('{name}, now at: {steps}', { name, steps: steps.map(({ label }) => t(label)).join(', ') })
    : name;
});
</script>

<template>
  <div class="scroller" tabindex="0" role="img" :aria-label="description">
    <svg :width="diagram.width" :height="diagram.height" aria-hidden="true">
      <marker
        :id="head"
        viewBox="0 0 8 8"
        refX="8"
        refY="4"
        markerWidth="6"
        markerHeight="6"
        orient="auto"
      >
        <path d="M0 0 8 4 0 8z" class="head" />
      </marker>
      <g v-for="({ path, kind, x, y }, index) in diagram.arrows" :key="index">
        <path :d="path" class="arrow" :marker-end="`url(#${head})`" />
        <text v-if="kind !== 'next' && kind !== 'branches'" :x :y class="note" text-anchor="end">
          {{ worded(kind) }}
        </text>
      </g>
      <g
        v-for="{ name, label, type, x, y } in diagram.nodes"
        :key="name"
        :transform="`translate(${x} ${y})`"
        :class="markOf(name)"
        :data-node="name"
      >
        <title>{{ t(label) }}</title>
        <rect v-bind="BOX" :rx="isFlow(type) ? 24 : 8" />
        <text :x="BOX.width / 2" y="21" class="name">{{ shortened(t(label)) }}</text>
        <text :x="BOX.width / 2" y="37" class="note" text-anchor="middle">
          {{ worded(type === 'exclusive' ? 'choice' : type) }}
        </text>
      </g>
    </svg>
  </div>
</template>

<style scoped>
.scroller {
  overflow-x: auto;
}

rect {
  fill: color-mix(in srgb, var(--tone, var(--surface)) 9%, var(--surface));
  stroke: var(--tone, var(--border-strong));
}

.passed {
  --tone: var(--success);
}

.current {
  --tone: var(--accent);
}

.failed {
  --tone: var(--danger);
}

:is(.current, .failed) rect {
  stroke-width: 2.5;
}

.arrow {
  fill: none;
  stroke: var(--muted);
}

.head,
.note {
  fill: var(--muted);
  font-size: 11px;
}

.name {
  fill: var(--text);
  font-size: 13px;
  font-weight: 500;
  text-anchor: middle;
}
</style>
