import { parseViewXml, VIEW_TYPES, type ViewNode, type ViewType } from '@orrery/model/views';
import { Ranking, type Scope } from './ranking.js';

export interface ScreenQuery {
  readonly view?: string | undefined;
  readonly model?: string | undefined;
  readonly module?: string | undefined;
  readonly viewType?: ViewType | undefined;
}

export type ScreenScope = Scope<ScreenQuery>;

export const screenRanking = <Value>(): Ranking<ScreenQuery, Value> =>
  new Ranking(['view', 'model', 'module', 'viewType']);

const layouts = screenRanking<ViewNode>();

/** Replaces the layout of the views in a scope. Gives a function that undoes it. */
export const registerLayout = (scope: ScreenScope, xml: string): (() => void) =>
  layouts.add(scope, parseViewXml(xml));

export const findLayout = (query: ScreenQuery): ViewNode | undefined => layouts.find(query);

const TOOLBAR = `
  <pack widget="toolbar">
    <element widget="title" slot="title" />
    <element widget="actionBar" slot="actionBar"><xslot name="actions" /></element>
  </pack>`;
const SEARCH = '<element widget="search" slot="search"><xslot name="searchFields" /></element>';
const PAGINATION = '<element widget="pagination" slot="pagination" />';

const main = (widget: ViewType): string => `
  <element widget="${widget}" slot="${widget}">
    <xslot name="fields" />
    <element widget="rowActions"><xslot name="rowActions" /></element>
    <element widget="expand" slot="expand" />
  </element>`;

const tableLayout = `${TOOLBAR}<pack widget="panel">${SEARCH}${main('table')}${PAGINATION}</pack>`;

const LAYOUTS: Record<ViewType, string> = {
  table: tableLayout,
  search: tableLayout.replace('name="fields"', 'name="columns"').replace('searchFields', 'fields'),
  gallery: `${TOOLBAR}<pack widget="panel">${SEARCH}</pack>${main('gallery')}${PAGINATION}`,
  tree: `${TOOLBAR}<pack widget="panel">${SEARCH}${main('tree')}</pack>`,
  chart: `${TOOLBAR}<pack widget="row" slot="chart"><xslot name="fields" /></pack>`,
  detail: `${TOOLBAR}
    <element widget="detail" slot="detail"><xslot name="fields" /></element>
    <element widget="panels" slot="panels" />`,
  form: `
    <element widget="title" slot="title" />
    <element widget="form" slot="form"><xslot name="fields" /></element>
    <element widget="actionBar" slot="actionBar"><xslot name="actions" /></element>`,
};

for (const viewType of VIEW_TYPES)
  registerLayout({ viewType }, `<view>${LAYOUTS[viewType]}</view>`);
