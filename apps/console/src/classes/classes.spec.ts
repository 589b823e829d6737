import { createRenderer, effectScope, h, nextTick, reactive } from 'vue';
import { expect, test } from 'vitest';
import { Channel, ReplayChannel } from './channels.js';
import { componentOf } from './component-of.js';
import { Inject, Method, Provide, Reactive, Watch } from './decorators.js';
import { Widget } from './widget.js';

/** Vue's own renderer, over nodes that hold nothing. */
const nothing = () => null;
const { createApp } = createRenderer({
  ...Object.fromEntries(
    ['insert', 'remove', 'patchProp', 'setText', 'setElementText', 'parentNode', 'nextSibling'].map(
      (name) => [name, nothing],
    ),
  ),
  ...Object.fromEntries(
    ['createElement', 'createText', 'createComment'].map((name) => [name, () => ({})]),
  ),
});

function mount(render) {
  const app = createApp(render);
  app.mount({});
  return app;
}

/** A component that keeps the props of its latest render in `seen`. */
function probe(...names) {
  const seen = {};
  const component = {
    props: names,
    setup:
      (props, { slots }) =>
      () => (Object.assign(seen, props), slots.default?.()),
  };
  return { seen, component };
}

test('properties are reactive, getters are computed, and methods are bound', async () => {
  const { seen, component } = probe('count', 'total', 'add', 'step');
  let runs = 0;
  class Counter extends Widget {
    component = component;
    @Reactive() count = 1;
    @Reactive() get total() {
      runs++;
      return this.count * this.props.step;
    }
    @Method() add() {
      this.count += this.total / this.total;
    }
  }
  const [props, Counting] = [reactive({ step: 10 }), componentOf(Counter)];
  mount(() => h(Counting, { ...props }));
  const { add } = seen;
  add();
  await nextTick();
  expect(seen).toMatchObject({ count: 2, total: 20, step: 10 });
  expect(runs).toBe(2);
  props.step = 3;
  await nextTick();
  expect(seen.total).toBe(6);
});

test('a subclass overrides members, and can call those of its base', () => {
  const { seen, component } = probe('label', 'greet');
  class Base extends Widget {
    component = component;
    @Reactive() get label() {
      return 'base';
    }
    @Method() greet() {
      return `hello ${this.label}`;
    }
  }
  class Loud extends Base {
    get label() {
      return super.label.toUpperCase();
    }
    greet() {
      return `${super.greet()}!`;
    }
  }
  mount(() => h(componentOf(Loud)));
  expect(seen.greet()).toBe('hello BASE!');
});

test('watchers, hooks and subscriptions last as long as the widget', async () => {
  const [log, channel] = [[], new Channel()];
  class Listener extends Widget {
    component = probe().component;
    @Reactive() state = { size: 0 };
    @Watch('state.size') resized(size, former) {
      log.push(`${former} to ${size}`);
    }
    created() {
      log.push('created');
    }
    mounted() {
      log.push('mounted');
      channel.subscribe((size) => (this.state.size = size));
    }
    unmounted() {
      log.push('unmounted');
      log.push(() => this.state.size);
    }
  }
  const app = mount(() => h(componentOf(Listener)));
  channel.publish(5);
  await nextTick();
  app.unmount();
  channel.publish(6);
  await nextTick();
  expect(log.pop()()).toBe(5);
  expect(log).toEqual(['created', 'mounted', '0 to 5', 'unmounted']);
});

test('what one widget provides, those inside it inject and follow', async () => {
  const { seen, component } = probe('currency', 'choose', 'missing');
  class Outer extends Widget {
    component = probe().component;
    @Provide() @Reactive() currency = 'EUR';
    @Provide() choose(currency) {
      this.currency = currency;
    }
  }
  class Inner extends Widget {
    component = component;
    @Inject() currency;
    @Inject() choose;
    @Inject() missing = 'its own';
  }
  const [Around, Inside] = [Outer, Inner].map(componentOf);
  mount(() => h(Around, null, () => h(Inside)));
  seen.choose('CNY');
  await nextTick();
  expect(seen).toMatchObject({ currency: 'CNY', missing: 'its own' });
});

test.each([
  [Channel, [2]],
  [ReplayChannel, [1, 2]],
])('a late subscriber of a %o hears %o', (Kind, expected) => {
  const [channel, heard, scope] = [new Kind(), [], effectScope()];
  for (const value of [0, 1]) channel.publish(value);
  scope.run(() => channel.subscribe((value) => heard.push(value)));
  channel.publish(2);
  scope.stop();
  channel.publish(3);
  expect(heard).toEqual(expected);
});
