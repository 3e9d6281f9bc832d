import type { FastifyInstance } from 'fastify';
import { invalidField } from '../../../domain/errors.js';

export const MAX_BODY_BYTES = 256 * 1024;

/** Its signature covers the very bytes, so its handler gets those, as `rawBody`. */
const SIGNED_ROUTE = '/api/stripe/events';

const utf8 = new TextDecoder('utf-8', { fatal: true });

/** Takes JSON and nothing else, but lets any content type come with an empty body, as many clients send it. */
export function parseJsonBodies(fastify: FastifyInstance): void {
  fastify.removeAllContentTypeParsers();
  fastify.addContentTypeParser<Buffer>('*', { parseAs: 'buffer' }, (request, body, done) => {
    if (request.routeOptions.url === SIGNED_ROUTE) {
      Object.assign(request, { rawBody: body });
      return done(null);
    }
    try {
      done(null, body.length === 0 ? undefined : parse(body, request.headers['content-type'] ?? ''));
    } catch (error) {
      done(error as Error);
    }
  });
}

function parse(body: Buffer, contentType: string): unknown {
  if (!/^application\/([\w.-]+\+)?json\s*(;|$)/i.test(contentType)) {
    throw invalidField('error.request.notJsonType', { field: 'Content-Type' });
  }
  try {
    return JSON.parse(utf8.decode(body));
  } catch {
    // The parser's own message quotes the body, which may hold a password.
    throw invalidField('error.request.notJson', { field: 'body' });
  }
}
