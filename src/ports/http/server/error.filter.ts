import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Log } from '../../../app/log.js';
import { Translator } from '../../../app/translator.js';
import { DomainError, type ErrorDetails, type ErrorKind } from '../../../domain/errors.js';
import { message } from '../../../domain/message.js';

const STATUSES: Record<ErrorKind, number> = {
  invalid: 400,
  unauthenticated: 401,
  forbidden: 403,
  'not-found': 404,
  conflict: 409,
  'too-large': 413,
  'key-reused': 422,
  'rate-limited': 429,
  unavailable: 503,
};

/** The one place where an error becomes an HTTP answer. */
@Catch()
export class ErrorFilter implements ExceptionFilter {
  constructor(
    private readonly log: Log,
    private readonly translator: Translator,
  ) {}

  catch(error: unknown, host: ArgumentsHost): void {
    const http = host.switchToHttp();
    this.answer(error, http.getRequest(), http.getResponse());
  }

  answer(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
    const refusal = error instanceof DomainError ? error : fromFramework(error, request);
    if (!refusal) {
      this.log.error({ requestId: request.id, err: error }, 'request failed');
      const text = this.translator.text(message('error.server.faultInRequest', { requestId: request.id }));
      void reply.status(500).type('application/json').send({ slug: 'internal-error', message: text });
      return;
    }

    const { kind, slug, reason, cause } = refusal;
    const text = this.translator.text(reason);
    const details = this.#translated(refusal.details);
    if (kind === 'unavailable') this.log.warn({ requestId: request.id, err: cause }, text);
    if (kind === 'unauthenticated') void reply.header('www-authenticate', 'Bearer');
    if (kind === 'rate-limited') void reply.header('retry-after', details?.retryAfterSeconds);
    void reply.status(STATUSES[kind]).type('application/json').send({ slug, message: text, details });
  }

  #translated(details: ErrorDetails | undefined): Readonly<Record<string, unknown>> | undefined {
    if (!details?.unavailable) return details;
    const unavailable = details.unavailable.map((each) => ({
      ...each,
      message: this.translator.text(each.message),
    }));
    return { ...details, unavailable };
  }
}

/** What Fastify and Nest refuse before a controller is reached. */
function fromFramework(error: unknown, request: FastifyRequest): DomainError | undefined {
  const status =
    error instanceof HttpException ? error.getStatus() : (error as { statusCode?: number }).statusCode;
  if (status === undefined || status >= 500) return undefined;
  if (status === 404)
    return new DomainError('not-found', 'route-not-found', message('error.request.noRoute'));
  if (status === 413) {
    const limit = request.routeOptions.bodyLimit / 1024;
    return new DomainError(
      'too-large',
      'body-too-large',
      message('error.request.tooLarge', { kilobytes: limit }),
    );
  }
  return new DomainError(
    'invalid',
    'invalid-request',
    message('error.request.unreadable', { cause: (error as Error).message }),
  );
}
