import type { FastifyInstance, FastifyReply } from 'fastify';
import type { Log } from '../../../app/log.js';
import type { Metrics } from '../../../app/metrics.js';
import type { IdentifiedRequest } from '../schema/caller.js';

interface ObservedRequest extends IdentifiedRequest {
  isRecorded?: boolean;
}

/** The route's pattern is logged and not the address, whose query or path may hold a name or a secret. */
export function observeRequests(fastify: FastifyInstance, log: Log, metrics: Metrics): void {
  const record = (request: ObservedRequest, reply: FastifyReply, clientLeft?: true): void => {
    if (request.isRecorded) return;
    request.isRecorded = true;
    const { id: requestId, method, actor } = request;
    const route = request.routeOptions.url ?? 'unknown';
    const { statusCode: status, elapsedTime } = reply;
    metrics.requestAnswered(method, route, status, elapsedTime / 1000);
    const caller = actor?.kind === 'visitor' ? undefined : actor?.uuid;
    const ms = Math.round(elapsedTime * 10) / 10;
    log.info({ requestId, method, route, status, ms, caller, clientLeft }, 'request');
  };

  fastify.decorateRequest('isRecorded', false);
  fastify.addHook('onResponse', (request, reply, done) => {
    record(request, reply);
    done();
  });
  // An answer that nobody is left to read never reaches onResponse, though its change was made.
  fastify.addHook('onSend', (request, reply, _payload, done) => {
    if (reply.raw.destroyed) record(request, reply, true);
    else reply.raw.on('close', () => record(request, reply, true));
    done();
  });
}
