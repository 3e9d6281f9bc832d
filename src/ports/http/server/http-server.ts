import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { IdentityProvider } from '../../../app/identity/auth/identity-provider.js';
import { Log } from '../../../app/log.js';
import { Metrics } from '../../../app/metrics.js';
import { PublicUrl } from '../../../app/public-url.js';
import { Translator } from '../../../app/translator.js';
import { leaveUploadsUnread } from '../back-office/upload.js';
import { HttpSettings } from '../http-settings.js';
import { CallerGuard } from '../identity/caller.guard.js';
import { RequestPipe } from '../schema/read-request.js';
import { ErrorFilter } from './error.filter.js';
import { startRequestsInBatches } from './in-batches.js';
import { MAX_BODY_BYTES, parseJsonBodies } from './json-body.js';
import { observeRequests } from './observe-requests.js';
import { DOCS_PATH, DOCS_POLICY, serveDocs } from './openapi.js';
import { DATA_HEADERS, securityHeaders } from './security-headers.js';
import { serveWebApp } from './web-app.js';

const IDLE_SWEEP_MS = 50;

export function httpAdapter({ trustProxy }: HttpSettings, log: Log, translator: Translator): FastifyAdapter {
  const errors = new ErrorFilter(log, translator);
  return new FastifyAdapter({
    bodyLimit: MAX_BODY_BYTES,
    requestTimeout: 120_000,
    genReqId: requestId,
    trustProxy:
      typeof trustProxy === 'number'
        ? (_: string, hop: number) => hop < trustProxy
        : (trustProxy as boolean | string[]),
    // A request that arrives on an open connection during shutdown is served like any other.
    return503OnClosing: false,
    // An address that cannot be decoded is answered before any hook runs.
    frameworkErrors: (error: Error, request: FastifyRequest, reply: FastifyReply) =>
      errors.answer(error, request, reply.headers(DATA_HEADERS).header('x-request-id', request.id)),
    // No Express-style middleware is used, and its runner costs time on every request.
    skipMiddie: true,
  });
}

export async function configureHttp(app: NestFastifyApplication): Promise<void> {
  const fastify = app.getHttpAdapter().getInstance();
  const { corsOrigins } = app.get(HttpSettings);
  // Otherwise Node drops the answer to a client that has closed only its sending side, as some proxies do.
  // Node has no option for this, only the property.
  Object.assign(fastify.server, { httpAllowHalfOpen: true });
  startRequestsInBatches(fastify);
  parseJsonBodies(fastify);
  leaveUploadsUnread(fastify);
  addHeaders(fastify, app.get(PublicUrl));
  observeRequests(fastify, app.get(Log), app.get(Metrics));
  if (corsOrigins.length > 0) {
    await app.register((await import('@fastify/cors')).default, {
      origin: [...corsOrigins],
      credentials: true,
      methods: ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'],
      exposedHeaders: ['Content-Location', 'Retry-After', 'X-Request-Id'],
    });
  }
  app.setGlobalPrefix('api');
  app.useGlobalGuards(app.get(CallerGuard));
  app.useGlobalPipes(new RequestPipe());
  app.useGlobalFilters(new ErrorFilter(app.get(Log), app.get(Translator)));
  serveDocs(app);
  await serveWebApp(fastify, app.get(IdentityProvider).client);
}

/** Takes no new connection, and gives the requests that are in flight `graceMs` to finish. */
export async function drain(app: NestFastifyApplication, graceMs: number): Promise<void> {
  const fastify = app.getHttpAdapter().getInstance();
  // A kept-alive connection that was busy when the server closed would otherwise stay until it timed out.
  const sweep = setInterval(() => fastify.server.closeIdleConnections(), IDLE_SWEEP_MS);
  const deadline = setTimeout(() => fastify.server.closeAllConnections(), graceMs);
  try {
    await fastify.close();
  } finally {
    clearInterval(sweep);
    clearTimeout(deadline);
  }
}

/** A proxy's id is kept, so that one request can be followed through both logs. */
function requestId({ headers }: Pick<IncomingMessage, 'headers'>): string {
  const given = headers['x-request-id'];
  return typeof given === 'string' && /^[\w.-]{1,64}$/.test(given) ? given : randomUUID();
}

function addHeaders(fastify: FastifyInstance, publicUrl: PublicUrl): void {
  const headers = securityHeaders(publicUrl.base);
  fastify.addHook('onRequest', (request, reply, done) => {
    void reply.headers(headers).header('x-request-id', request.id);
    if (request.url.startsWith(DOCS_PATH)) void reply.header('content-security-policy', DOCS_POLICY);
    done();
  });
}
