import { ArrowLeftRight } from 'lucide-vue-next';
import { registerNavigation, registerPage, registerToolbarItem } from '../extensions.js';
import { addTranslations } from '../i18n/i18n.js';
import { notices } from '../shell/notifications.js';
import { zhCN } from './zh-cn.js';

addTranslations('zh-CN', zhCN);

registerToolbarItem({
  component: () => import('./TransferButtons.vue'),
  visible: ({ operations }) => operations.includes('import') || operations.includes('export'),
});
registerPage({
  path: '/jobs/:id?',
  title: 'Imports and exports',
  component: () => import('./JobsPage.vue'),
});
registerNavigation({
  label: 'Imports and exports',
  to: '/jobs',
  icon: ArrowLeftRight,
  visible: () => notices.value.items.some(({ jobId }) => jobId !== undefined),
});
