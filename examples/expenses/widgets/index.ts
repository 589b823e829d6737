// The gateway bundles this folder, and the console loads the bundle after sign-in.
import { registerMaskEditor, registerWidget } from 'orrery/console';
import ExampleBadge from './ExampleBadge.vue';
import { MeterWidget } from './meter-widget.js';
import ProjectCards from './ProjectCards.vue';

registerWidget({ widget: 'meter', fieldType: ['money', 'decimal'] }, MeterWidget);
registerWidget({ kind: 'element', widget: 'projectCards' }, ProjectCards);
registerWidget({ kind: 'element', widget: 'exampleBadge' }, ExampleBadge);

registerMaskEditor({
  priority: 10,
  edit(mask, { module }) {
    if (module === 'expenses')
      mask.insertBefore('notifications', '<element widget="exampleBadge" />');
  },
});
