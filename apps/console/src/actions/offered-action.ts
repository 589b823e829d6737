import { h, type FunctionalComponent } from 'vue';
import { propsOf } from '../registry/props.js';
import { findWidget } from '../registry/widgets.js';
import type { ViewScope } from '../render/scopes.js';
import type { Offer } from './offers.js';

/** Draws an offer with the widget that the registry picks for it. */
export const OfferedAction: FunctionalComponent<{
  view: ViewScope;
  offer: Offer;
  compact: boolean;
}> = ({ view, offer, compact }) => {
  const widget = findWidget({
    kind: 'action',
    name: offer.name,
    widget: offer.node.attributes.widget,
    model: view.model.name,
    view: view.name,
    viewType: view.type,
  });
  return widget ? h(widget, { ...propsOf(offer.node), ...offer, compact }) : null;
};
OfferedAction.props = ['view', 'offer', 'compact'];
