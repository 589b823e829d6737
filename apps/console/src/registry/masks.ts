import { parseViewXml, type ViewNode } from '@orrery/model/views';
import { shallowReactive } from 'vue';
import { screenRanking, type ScreenQuery, type ScreenScope } from './layouts.js';

const TOOLS = `
  <element widget="notifications" />
  <element widget="language" />
  <element widget="theme" />
  <element widget="userMenu" />`;

/** The shells that come with the console. A module chooses one with `mask`. */
export const MASKS = {
  default: `
    <mask>
      <pack widget="header">
        <element widget="appSwitcher" />
        <element widget="spacer" />${TOOLS}
      </pack>
      <pack widget="body">
        <element widget="sidebar" />
        <pack widget="content">
          <element widget="pageTabs" />
          <pack widget="page"><element widget="breadcrumb" /><element widget="mainView" /></pack>
        </pack>
      </pack>
    </mask>`,
  inlineTabs: `
    <mask>
      <pack widget="header">
        <element widget="appSwitcher" />
        <element widget="pageTabs" inline="true" />${TOOLS}
      </pack>
      <pack widget="body">
        <element widget="sidebar" />
        <pack widget="content">
          <pack widget="page"><element widget="breadcrumb" /><element widget="mainView" /></pack>
        </pack>
      </pack>
    </mask>`,
};

const masks = screenRanking<ViewNode>();

/** Replaces the shell around the pages in a scope. Gives a function that undoes it. */
export const registerMask = (scope: ScreenScope, xml: string): (() => void) =>
  masks.add(scope, parseViewXml(xml));

/** A mask while editors change it. A part is named by its `widget`, and one that is absent is ignored. */
export class MaskDraft {
  constructor(public root: ViewNode) {}

  insertBefore(widget: string, xml: string): void {
    this.edit(widget, (node) => [parseViewXml(xml), node]);
  }

  insertAfter(widget: string, xml: string): void {
    this.edit(widget, (node) => [node, parseViewXml(xml)]);
  }

  append(widget: string, xml: string): void {
    this.edit(widget, (node) => [{ ...node, children: [...node.children, parseViewXml(xml)] }]);
  }

  replace(widget: string, xml: string): void {
    this.edit(widget, () => [parseViewXml(xml)]);
  }

  remove(widget: string): void {
    this.edit(widget, () => []);
  }

  setAttributes(widget: string, attributes: Readonly<Record<string, string>>): void {
    this.edit(widget, (node) => [{ ...node, attributes: { ...node.attributes, ...attributes } }]);
  }

  private edit(widget: string, change: (node: ViewNode) => ViewNode[]): void {
    const visit = (node: ViewNode): ViewNode => ({
      ...node,
      children: node.children.flatMap((child) =>
        child.attributes.widget === widget ? change(child) : [visit(child)],
      ),
    });
    this.root = visit(this.root);
  }
}

export interface MaskEditor {
  /** Editors run from the lowest to the highest, which so has the last word. 0 by default. */
  readonly priority?: number;
  /** It runs again when the page changes, or any reactive value that it has read. */
  edit(mask: MaskDraft, screen: ScreenQuery): void;
}

const editors = shallowReactive(new Set<MaskEditor>());

export function registerMaskEditor(editor: MaskEditor): () => void {
  editors.add(editor);
  return () => editors.delete(editor);
}

export function maskFor(screen: ScreenQuery, usual: keyof typeof MASKS = 'default'): ViewNode {
  let root = masks.find(screen) ?? parseViewXml(MASKS[usual]);
  for (const editor of [...editors].sort((a, b) => (a.priority ?? 0) - (b.priority ?? 0))) {
    // One module's faulty editor must not take the shell away from all the others.
    try {
      const draft = new MaskDraft(root);
      editor.edit(draft, screen);
      root = draft.root;
    } catch (error) {
      console.error(error);
    }
  }
  return root;
}
