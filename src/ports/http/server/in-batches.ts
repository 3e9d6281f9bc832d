import type { FastifyInstance } from 'fastify';

/**
 * Holds each request until the event loop has read all that are waiting, and then starts them together.
 * They pass each step side by side, while its code is in the processor's cache, and on SQLite they share
 * one read transaction. A request that comes alone waits for nothing.
 */
export function startRequestsInBatches(fastify: FastifyInstance): void {
  const waiting: (() => void)[] = [];
  const startAll = (): void => waiting.splice(0).forEach((start) => start());
  fastify.addHook('onRequest', (_request, _reply, done) => {
    if (waiting.push(done) === 1) setImmediate(startAll);
  });
}
