import type { AppDescription, ConsoleDescription } from '@orrery/model/views';
import { shallowReactive } from 'vue';
import { api, hasCode, onSessionEnd } from '../api/api.js';
import { forgetModels } from '../api/models.js';
import { toast } from '../feedback/toasts.js';
import { addModuleTranslations, t } from '../i18n/i18n.js';

/** What `$user` means in expressions. */
export interface User {
  readonly id: string;
  readonly tenant: string;
  readonly login: string;
  readonly name: string;
  readonly roles: readonly string[];
  readonly [attribute: string]: unknown;
}

interface Session extends ConsoleDescription {
  user: User | undefined;
  /** The session ended while the console was open. */
  expired: boolean;
  /** Rises when the modules have been read again. */
  revision: number;
}

export const session = shallowReactive<Session>({
  user: undefined,
  expired: false,
  revision: 0,
  apps: [],
  administrator: false,
  systemActions: [],
});

onSessionEnd(() => (session.expired = session.user !== undefined));

/** The gateway says on the page itself whether the browser has a session. */
export async function resumeSession(): Promise<void> {
  if (document.body.dataset.signedIn !== 'true') return;
  await enter().catch((error: unknown) => {
    if (!hasCode(error, 'unauthenticated')) throw error;
  });
}

export async function signIn(credentials: {
  login: string;
  password: string;
  tenant?: string;
}): Promise<void> {
  const { user } = await api.request<{ user: User }>('POST', '/api/auth/login', {
    body: credentials,
  });
  if (!session.user) await enter();
  else if (session.user.id === user.id) session.expired = false;
  // What is on the page was another person's.
  else location.assign('/app/');
}

export async function signOut(): Promise<void> {
  await api.request('POST', '/api/auth/logout');
  location.assign('/app/');
}

async function enter(): Promise<void> {
  const [user] = await Promise.all([api.request<User>('GET', '/api/auth/me'), reloadModules()]);
  session.user = user;
}

/** Reads menus, models and views anew. Call it after a module was applied. */
export async function reloadModules(): Promise<void> {
  const description = await api.request<ConsoleDescription>('GET', '/api/console');
  for (const { name, translations } of description.apps)
    for (const [tag, texts] of Object.entries(translations))
      addModuleTranslations(name, tag, texts);
  // One at a time, so that "the latest registration" is the same on every load.
  for (const app of description.apps) if (app.widgets) await loadWidgets(app);
  forgetModels();
  Object.assign(session, description, { revision: session.revision + 1 });
}

/** The built-in widgets stand in for those of a bundle that fails. */
async function loadWidgets({ name, label }: AppDescription): Promise<void> {
  try {
    await import(/* @vite-ignore */ `/app/_widgets/${name}.js`);
  } catch (error) {
    console.error(error);
    toast(t('The widgets of {module} could not be loaded', { module: t(label) }), 'warning');
  }
}
