import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import { defineConfig, globalIgnores } from 'eslint/config';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import ts from 'typescript-eslint';

const depConstraints = [
  { sourceTag: 'type:cli', onlyDependOnLibsWithTags: ['type:service', 'type:lib'] },
  { sourceTag: 'type:service', onlyDependOnLibsWithTags: ['type:lib'] },
  { sourceTag: 'type:browser', onlyDependOnLibsWithTags: ['runs:anywhere'] },
  { sourceTag: 'type:lib', onlyDependOnLibsWithTags: ['type:lib'] },
  { sourceTag: 'type:standalone', onlyDependOnLibsWithTags: [] },
  { sourceTag: 'runs:anywhere', onlyDependOnLibsWithTags: ['runs:anywhere'] },
];

export default defineConfig(
  globalIgnores(['**/dist', 'compatibility', '**/.orrery', '.nx', 'coverage']),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['**/*.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    // vue-tsc checks their types and their names, which the linter cannot follow into a template.
    files: ['**/*.vue'],
    extends: [ts.configs.strict, vue.configs['flat/recommended']],
    languageOptions: { parserOptions: { parser: ts.parser } },
    rules: {
      'no-undef': 'off',
      'vue/require-default-prop': 'off',
      // Prettier decides the layout.
      ...Object.fromEntries(
        Object.entries(vue.rules)
          .filter(([, rule]) => rule.meta.type === 'layout')
          .map(([name]) => [`vue/${name}`, 'off']),
      ),
    },
  },
  {
    files: ['{apps,libs}/**/*.{ts,vue}'],
    plugins: { '@nx': nx },
    rules: {
      '@nx/enforce-module-boundaries': [
        'error',
        { depConstraints, checkDynamicDependenciesExceptions: ['@orrery/**'] },
      ],
    },
  },
  {
    files: ['libs/{client,documents,expression,model,rsql}/**/*.ts'],
    ignores: ['**/*.spec.ts'],
    rules: {
      'no-restricted-globals': ['error', 'Buffer', 'process'],
      'no-restricted-imports': [
        'error',
        { patterns: [{ group: ['node:*'], message: 'This library also runs in the browser.' }] },
      ],
    },
  },
  {
    // Tests need no type annotations, so the rules that read types are off for them.
    files: ['**/*.spec.ts', 'tests/**/*.ts'],
    extends: [ts.configs.disableTypeChecked],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'off' },
  },
);
