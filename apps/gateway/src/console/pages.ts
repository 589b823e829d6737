import type { Identity } from '@orrery/contracts';
import type { FastifyReply } from 'fastify';

/** The pages and their files, which need no session. They hold no data, and show a way to sign in. */
export const OPEN_PAGES: ReadonlySet<string | undefined> = new Set([
  '/',
  '/app',
  '/app/*',
  '/app/_assets/:name',
  '/app/_kit/:name',
  '/docs',
  '/docs/*',
  '/docs/_assets/:name',
]);

/** No request leaves for another host, and no text becomes a script. The component libraries write styles. */
const PAGE_POLICY = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'none'",
].join('; ');

/** The page is told whether it has a session, so that it need not find out through a failed request. */
export async function sendPage(
  reply: FastifyReply,
  page: string,
  identity: Promise<Identity | null>,
): Promise<void> {
  const signedIn = await identity.then(Boolean, () => true);
  await reply
    .header('content-security-policy', PAGE_POLICY)
    .type('text/html; charset=utf-8')
    .send(page.replace('<body', `<body data-signed-in="${String(signedIn)}"`));
}
