import { descendants } from '@orrery/model/views';
import { inject, onScopeDispose } from 'vue';
import { runBinding } from '../actions/run-binding.js';
import { overlays } from '../feedback/overlays.js';
import { activeTab, TAB } from '../shell/tabs.js';
import { bindingsIn } from './events.js';
import { matchesKey } from './matches-key.js';
import type { ViewScope } from './scopes.js';

/** A view hears its hotkeys while it is in front: its tab is shown, and no later dialog covers it. */
export function listenForHotkeys(view: ViewScope): void {
  const bindings = bindingsIn(descendants(view.document), 'hotkey');
  if (bindings.length === 0 || view.placement === 'preview') return;
  const [tab, overlay] = [inject(TAB, undefined), overlays.at(-1)];
  const isInFront = (): boolean =>
    tab ? tab === activeTab.value && overlays.length === 0 : overlay === overlays.at(-1);

  function listener(event: KeyboardEvent): void {
    const isTyping =
      event.target instanceof Element &&
      event.target.closest('input, textarea, [contenteditable]') !== null &&
      !(event.ctrlKey || event.metaKey || event.altKey);
    if (!isInFront() || isTyping || event.repeat) return;
    for (const binding of bindings) {
      const { key = '' } = binding.attributes;
      if (!matchesKey(key, event)) continue;
      event.preventDefault();
      void runBinding(view, binding, { key });
    }
  }

  addEventListener('keydown', listener);
  onScopeDispose(() => removeEventListener('keydown', listener));
}
