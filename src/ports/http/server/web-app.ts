import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';
import type { FirebaseClientConfig } from '../../../app/identity/auth/identity-provider.js';

/** Found from this module, in `src` and `dist` alike, so the working folder does not matter. */
const BUILT_APP = fileURLToPath(new URL('../../../../dist/web', import.meta.url));

/** The API's addresses and those of files are not screens: a miss there must stay a 404. */
const NOT_A_SCREEN = /^\/(api|assets)(\/|$)|\.\w+$/;

export async function serveWebApp(fastify: FastifyInstance, firebase?: FirebaseClientConfig): Promise<void> {
  // An asset's name holds a hash of its content, so it never changes.
  await fastify.register(fastifyStatic, {
    root: join(BUILT_APP, 'assets'),
    prefix: '/assets/',
    decorateReply: false,
    index: false,
    preCompressed: true,
    immutable: true,
    maxAge: '1y',
  });

  fastify.get('/*', async (request, reply) => {
    if (NOT_A_SCREEN.test(request.url.replace(/\?.*/, ''))) return reply.callNotFound();
    const page = await readFile(join(BUILT_APP, 'index.html'), 'utf8');
    const nonce = randomBytes(16).toString('base64');
    return reply
      .header('content-security-policy', pagePolicy(nonce, firebase))
      .type('text/html; charset=utf-8')
      .send(page.replaceAll('__NONCE__', nonce));
  });
}

/** The nonce is for the style elements that the component library writes. No script runs inline. */
function pagePolicy(nonce: string, firebase?: FirebaseClientConfig): string {
  const allowed = firebase && firebaseOrigins(firebase);
  return [
    "default-src 'none'",
    `script-src 'self' ${allowed?.script ?? ''}`,
    `style-src 'self' 'nonce-${nonce}'`,
    "img-src 'self' data:",
    `connect-src 'self' ${allowed?.connect ?? ''}`,
    `frame-src ${allowed?.frame ?? "'none'"}`,
    "form-action 'self'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ]
    .map((directive) => directive.trim())
    .join('; ');
}

/** The script and the frame are how Firebase talks to Google's sign-in window. */
function firebaseOrigins({
  authDomain,
  emulatorUrl,
}: FirebaseClientConfig): Record<'script' | 'connect' | 'frame', string> {
  return {
    script: 'https://apis.google.com',
    connect: emulatorUrl ?? 'https://identitytoolkit.googleapis.com https://securetoken.googleapis.com',
    frame: emulatorUrl ?? `https://${authDomain}`,
  };
}
