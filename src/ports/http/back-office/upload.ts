import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Upload } from '../../../app/back-office/import-export/import-members.command.js';
import { invalidField } from '../../../domain/errors.js';

const UPLOAD_ROUTES = '/api/imports/';
const UNREAD = 'application/vnd.spotter.unread';

const isUpload = (request: FastifyRequest): boolean =>
  request.routeOptions.url?.startsWith(UPLOAD_ROUTES) ?? false;

/**
 * Fastify reads a body before anyone has asked who sent it, and picks the parser by content type alone.
 * So an upload, whatever its type, is given one whose parser leaves it on the wire.
 */
export function leaveUploadsUnread(fastify: FastifyInstance): void {
  fastify.addHook('onRoute', (route) => {
    if (!route.url.startsWith(UPLOAD_ROUTES)) return;
    route.onRequest = [route.onRequest ?? []].flat().concat((request, _reply, done) => {
      request.raw.headers['content-type'] = UNREAD;
      done();
    });
  });
  fastify.addContentTypeParser(UNREAD, (request, _body, done) => {
    done(isUpload(request) ? null : invalidField('error.request.notJsonType', { field: 'Content-Type' }));
  });
}

export function uploadOf({ raw, headers }: FastifyRequest): Upload {
  return {
    size: Number(headers['content-length'] ?? 0),
    async *read() {
      try {
        yield* raw.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>;
      } catch {
        throw invalidField('error.request.cutOff', { field: 'body' });
      } finally {
        // The rest is thrown away. Closing the connection instead could lose the refusal.
        raw.resume();
      }
    },
  };
}
