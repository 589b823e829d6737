import { expect, test } from 'vitest';
import { renamed, withField, withModel } from './edits.js';

const text = { type: 'string' };
const module = {
  name: 'm',
  models: { A: { labelField: 'a', fields: { a: text, b: text } }, B: { fields: { a: text } } },
  views: {
    own: '<view type="form" model="m.A"><pack><field data="a" span="4"/></pack><field data="lines"><field data="a"/></field></view>',
    other: '<!-- kept --><view type="form" model="B"><field data="a"/></view>',
  },
};

test("a renamed field keeps its place and its values, and only its own model's views follow", () => {
  const edited = withField(module, 'A', 'a', renamed(text, 'a', 'c', module.models.A.fields), 'c');
  expect(Object.entries(edited.models.A.fields)).toEqual([
    ['c', { ...text, renamedFrom: 'a' }],
    ['b', text],
  ]);
  expect(edited.models.A.labelField).toBe('c');
  expect(edited.views.own.match(/data="\w+"/g)).toEqual(['data="c"', 'data="lines"', 'data="a"']);
  expect(edited.views.other).toBe(module.views.other);
});

test('renaming twice names the stored field, renaming back names none, and a new field has none', () => {
  const [stored, once] = [module.models.A.fields, { ...text, renamedFrom: 'a' }];
  expect(renamed(once, 'c', 'd', stored)).toEqual(once);
  expect(renamed(once, 'c', 'a', stored)).toEqual(text);
  expect(renamed(text, 'fresh', 'd', stored)).toEqual(text);
});

test('what is removed leaves the views too', () => {
  expect(withField(module, 'A', 'a', undefined).views.own).not.toContain('span');
  expect(Object.keys(withModel(module, 'A', undefined).views)).toEqual(['other']);
});
