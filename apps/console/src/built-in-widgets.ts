// The console's own widgets go through the same registry as a module's, which can so replace any of them.
import ActionBar from './actions/ActionBar.vue';
import ActionButton from './actions/ActionButton.vue';
import BooleanInput from './fields/inputs/BooleanInput.vue';
import EnumInput from './fields/inputs/EnumInput.vue';
import RelationInput from './fields/inputs/RelationInput.vue';
import TextInput from './fields/inputs/TextInput.vue';
import ChoiceSearch from './fields/search/ChoiceSearch.vue';
import RangeSearch from './fields/search/RangeSearch.vue';
import RelationSearch from './fields/search/RelationSearch.vue';
import TextSearch from './fields/search/TextSearch.vue';
import ContactValue from './fields/values/ContactValue.vue';
import EnumValue from './fields/values/EnumValue.vue';
import FileValue from './fields/values/FileValue.vue';
import RelationValue from './fields/values/RelationValue.vue';
import TextValue from './fields/values/TextValue.vue';
import DetailElement from './forms/DetailElement.vue';
import FormElement from './forms/FormElement.vue';
import GalleryElement from './lists/GalleryElement.vue';
import PaginationElement from './lists/PaginationElement.vue';
import SearchElement from './lists/SearchElement.vue';
import TableElement from './lists/TableElement.vue';
import { box } from './packs/box.js';
import GroupPack from './packs/GroupPack.vue';
import TextElement from './packs/TextElement.vue';
import { lazyWidget, registerWidget, type WidgetImplementation } from './registry/widgets.js';
import AppSwitcher from './shell/AppSwitcher.vue';
import BreadcrumbTrail from './shell/BreadcrumbTrail.vue';
import LanguageMenu from './shell/LanguageMenu.vue';
import MainView from './shell/MainView.vue';
import NotificationBell from './shell/NotificationBell.vue';
import PageTabs from './shell/PageTabs.vue';
import SidebarMenu from './shell/SidebarMenu.vue';
import ThemeSwitch from './shell/ThemeSwitch.vue';
import UserMenu from './shell/UserMenu.vue';
import DetailPanels from './views/DetailPanels.vue';
import EmbeddedView from './views/EmbeddedView.vue';
import ViewTitle from './views/ViewTitle.vue';

const RELATIONS = ['many2one', 'one2one', 'one2many', 'many2many'] as const;
const RANGED = [
  'integer',
  'float',
  'year',
  'bigint',
  'decimal',
  'money',
  'date',
  'time',
  'datetime',
] as const;
const subTable = lazyWidget(() => import('./fields/inputs/SubTable.vue'));

registerWidget({}, TextValue);
registerWidget({ fieldType: 'enum' }, EnumValue);
registerWidget({ fieldType: ['email', 'phone'] }, ContactValue);
registerWidget({ fieldType: ['file', 'binary'] }, FileValue);
registerWidget(
  { fieldType: 'html' },
  lazyWidget(() => import('./fields/values/HtmlValue.vue')),
);
registerWidget({ fieldType: RELATIONS }, RelationValue);
registerWidget({ fieldType: 'one2many', viewType: ['form', 'detail'] }, subTable);

const viewType = 'form';
registerWidget({ viewType }, TextInput);
registerWidget({ viewType, fieldType: ['email', 'phone'] }, TextInput);
registerWidget({ viewType, fieldType: 'boolean' }, BooleanInput);
registerWidget({ viewType, fieldType: 'enum' }, EnumInput);
registerWidget({ viewType, fieldType: ['many2one', 'one2one', 'many2many'] }, RelationInput);
registerWidget(
  { viewType, fieldType: ['file', 'binary'] },
  lazyWidget(() => import('./fields/inputs/FileInput.vue')),
);
registerWidget(
  { viewType, fieldType: 'html' },
  lazyWidget(() => import('./fields/inputs/HtmlInput.vue')),
);
registerWidget(
  { viewType, widget: 'radio' },
  lazyWidget(() => import('./fields/inputs/RadioInput.vue')),
);

registerWidget({ viewType: 'search' }, TextSearch);
registerWidget({ viewType: 'search', fieldType: RANGED }, RangeSearch);
registerWidget({ viewType: 'search', fieldType: ['enum', 'boolean'] }, ChoiceSearch);
registerWidget({ viewType: 'search', fieldType: RELATIONS }, RelationSearch);

registerWidget({ kind: 'action' }, ActionButton);
registerWidget({ kind: 'pack' }, GroupPack);

const PACKS: Record<string, WidgetImplementation> = {
  group: GroupPack,
  tabs: lazyWidget(() => import('./packs/TabsPack.vue')),
  row: box('grid'),
  panel: box('card panel'),
  toolbar: box('cluster spread'),
  header: box('shell-header', 'header'),
  body: box('shell-body'),
  content: box('shell-content'),
  page: box('shell-page'),
};

const ELEMENTS: Record<string, WidgetImplementation> = {
  title: ViewTitle,
  actionBar: ActionBar,
  search: SearchElement,
  table: TableElement,
  tree: lazyWidget(() => import('./lists/TreeElement.vue')),
  gallery: GalleryElement,
  pagination: PaginationElement,
  form: FormElement,
  detail: DetailElement,
  panels: DetailPanels,
  chart: lazyWidget(() => import('./charts/ChartElement.vue')),
  statistic: lazyWidget(() => import('./charts/StatisticElement.vue')),
  text: TextElement,
  view: EmbeddedView,

  appSwitcher: AppSwitcher,
  spacer: box('shell-spacer'),
  notifications: NotificationBell,
  language: LanguageMenu,
  theme: ThemeSwitch,
  userMenu: UserMenu,
  sidebar: SidebarMenu,
  breadcrumb: BreadcrumbTrail,
  pageTabs: PageTabs,
  mainView: MainView,
};

for (const [widget, pack] of Object.entries(PACKS)) registerWidget({ kind: 'pack', widget }, pack);
for (const [widget, element] of Object.entries(ELEMENTS))
  registerWidget({ kind: 'element', widget }, element);
