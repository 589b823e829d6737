/** In the order of their ports under `orrery start --split`. */
export const SERVICE_NAMES = [
  'gateway',
  'metadata',
  'data',
  'actions',
  'import-export',
  'auth',
] as const;
export type ServiceName = (typeof SERVICE_NAMES)[number];

/** The public paths that each service answers, with all that is under them. Nothing else is forwarded. */
export const SERVICE_PATHS: Readonly<Partial<Record<ServiceName, readonly string[]>>> = {
  auth: ['/api/auth'],
  metadata: ['/api/modules', '/api/models', '/api/console'],
  data: ['/api/records', '/api/batch', '/api/encryption'],
  actions: ['/api/actions', '/api/workflows', '/api/tasks', '/api/notifications'],
  'import-export': ['/api/imports', '/api/exports', '/api/jobs', '/api/templates', '/api/files'],
};

/** Paths whose bodies are files. They are streamed, and have a limit of their own. */
export const UPLOAD_PATHS: readonly string[] = ['/api/imports', '/api/files'];

/** The routes that need no token, beside health. */
export const OPEN_ROUTES: readonly { readonly method: string; readonly path: string }[] = [
  { method: 'POST', path: '/api/auth/login' },
  { method: 'GET', path: '/api/auth/oidc/login' },
  { method: 'GET', path: '/api/auth/oidc/callback' },
];

/** The routes that a page calls on a timer. They do not renew its session, so an idle one still ends. */
export const POLLING_ROUTES: readonly { readonly method: string; readonly path: string }[] = [
  { method: 'GET', path: '/api/auth/session' },
  { method: 'GET', path: '/api/events/:topic/stream' },
];
