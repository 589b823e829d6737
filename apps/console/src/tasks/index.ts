import { Inbox } from 'lucide-vue-next';
import { watch } from 'vue';
import { registerDetailPanel, registerNavigation, registerPage } from '../extensions.js';
import { addTranslations } from '../i18n/i18n.js';
import { notices } from '../shell/notifications.js';
import { countOpenTasks, openTasks } from './open-tasks.js';
import { zhCN } from './zh-cn.js';

addTranslations('zh-CN', zhCN);

registerPage({ path: '/tasks/:id?', title: 'Tasks', component: () => import('./TasksPage.vue') });
registerNavigation({
  label: 'Tasks',
  to: '/tasks',
  icon: Inbox,
  badge: () => openTasks.value || undefined,
});
registerDetailPanel({ component: () => import('./WorkflowPanel.vue') });

watch(notices, countOpenTasks);
