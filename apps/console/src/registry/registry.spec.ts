import { descendants, viewNode } from '@orrery/model/views';
import { createSSRApp, h } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { describe, expect, onTestFinished, test } from 'vitest';
import { maskFor, registerMask, registerMaskEditor } from './masks.js';
import { acceptingAnyProps, propsOf } from './props.js';
import { findWidget, registerWidget } from './widgets.js';

const draw = (component, props = {}) => renderToString(createSSRApp(() => h(component, props)));

describe('the widget that is picked', () => {
  const query = {
    kind: 'field',
    viewType: 'form',
    fieldType: 'money',
    multi: false,
    model: 'shop.Order',
    view: 'orderForm',
    name: 'total',
  };
  const register = (scope, text) => onTestFinished(registerWidget(scope, { render: () => text }));
  const picked = (more = {}) => draw(findWidget({ ...query, ...more }));

  test('is the most specific, whatever the order of registration', async () => {
    const scopes = [
      {},
      { viewType: 'form' },
      { fieldType: ['money', 'decimal'] },
      { multi: false },
      { viewType: 'form', fieldType: 'money', multi: false },
      { model: 'shop.Order' },
      { view: 'orderForm' },
      { name: 'total' },
    ];
    const undo = scopes
      .toReversed()
      .map((scope) => registerWidget(scope, { render: () => String(scopes.indexOf(scope)) }));
    for (const [index, remove] of undo.entries()) {
      expect(await picked()).toBe(String(scopes.length - 1 - index));
      remove();
    }
    expect(findWidget(query)).toBeUndefined();
  });

  test('is the latest among equals, and never one whose scope does not match', async () => {
    register({ fieldType: 'money' }, 'earlier');
    register({ fieldType: 'money' }, 'later');
    register({ fieldType: 'money', model: 'shop.Refund' }, 'other model');
    register({ kind: 'action', name: 'total' }, 'action');
    expect(await picked()).toBe('later');
  });

  test('is a named one only where it is asked for', async () => {
    register({ name: 'total' }, 'usual');
    register({ widget: 'meter' }, 'meter');
    expect([
      await picked(),
      await picked({ widget: 'meter' }),
      await picked({ widget: 'unknown' }),
    ]).toEqual(['usual', 'meter', 'usual']);
  });

  test('in a search is one that was made for searches', async () => {
    register({ viewType: 'search' }, 'search');
    register({ name: 'total' }, 'value');
    expect(await picked({ viewType: 'search' })).toBe('search');
  });

  test('cannot be registered under a misspelt key', () => {
    expect(() => registerWidget({ fieldtype: 'money' }, {})).toThrow('A scope has no "fieldtype"');
  });
});

test('attributes reach a widget as props, and never as markup or listeners', async () => {
  const node = viewNode('field', {
    data: 'a',
    'max-length': '20',
    code: '007',
    secret: 'false',
    placeholder: '2026',
    innerHTML: '<b>',
    onClick: 'x',
    onclick: 'x',
  });
  const widget = {
    props: ['maxLength', 'code', 'secret', 'placeholder'],
    setup: (props) => () =>
      h(
        'p',
        Object.values(props)
          .map((it) => `${typeof it} ${it}`)
          .join(),
      ),
  };
  expect(await draw(acceptingAnyProps(widget), propsOf(node))).toBe(
    '<p>number 20,string 007,boolean false,string 2026</p>',
  );
});

describe('a mask', () => {
  const partsOf = (screen, usual?) =>
    descendants(maskFor(screen, usual)).flatMap(({ attributes }) => attributes.widget ?? []);

  test('is replaced only in its scope', () => {
    onTestFinished(registerMask({ module: 'shop' }, '<mask><element widget="mainView"/></mask>'));
    expect(partsOf({ module: 'shop', model: 'shop.Order' })).toEqual(['mainView']);
    expect(partsOf({ module: 'crm' }, 'inlineTabs').slice(0, 3)).toEqual([
      'header',
      'appSwitcher',
      'pageTabs',
    ]);
  });

  test('is edited in the order of priority', () => {
    onTestFinished(
      registerMask({}, '<mask><pack widget="header"><element widget="theme"/></pack></mask>'),
    );
    onTestFinished(
      registerMaskEditor({
        priority: 2,
        edit: (mask) => mask.replace('clock', '<element widget="watch"/>'),
      }),
    );
    onTestFinished(
      registerMaskEditor({
        priority: 1,
        edit(mask) {
          mask.insertBefore('theme', '<element widget="clock"/>');
          mask.append('header', '<element widget="help"/>');
          mask.remove('theme');
        },
      }),
    );
    expect(partsOf({})).toEqual(['header', 'watch', 'help']);
  });
});
