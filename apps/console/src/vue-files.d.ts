// For tools that cannot read a .vue file, such as the linter. vue-tsc uses the real types.
declare module '*.vue' {
  import type { DefineComponent } from 'vue';

  const component: DefineComponent<Record<string, unknown>>;
  export default component;
}
