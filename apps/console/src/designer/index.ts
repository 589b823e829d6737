import { PencilRuler } from 'lucide-vue-next';
import { runsDeployment } from '../admin/rights.js';
import { registerNavigation, registerPage } from '../extensions.js';
import { addTranslations } from '../i18n/i18n.js';
import { zhCN } from './zh-cn.js';

addTranslations('zh-CN', zhCN);

registerPage({
  path: '/designer',
  title: 'Designer',
  component: () => import('./no-eval.js').then(() => import('./DesignerPage.vue')),
  allowed: runsDeployment,
});
registerNavigation({
  label: 'Designer',
  to: '/designer',
  icon: PencilRuler,
  group: 'Administration',
  visible: runsDeployment,
});
