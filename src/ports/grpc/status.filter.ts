import { Metadata, status } from '@grpc/grpc-js';
import { Catch, type RpcExceptionFilter } from '@nestjs/common';
import { type Observable, throwError } from 'rxjs';
import { Log } from '../../app/log.js';
import { Translator } from '../../app/translator.js';
import { DomainError, type ErrorKind } from '../../domain/errors.js';
import { message } from '../../domain/message.js';

const CODES: Record<ErrorKind, status> = {
  invalid: status.INVALID_ARGUMENT,
  unauthenticated: status.UNAUTHENTICATED,
  forbidden: status.PERMISSION_DENIED,
  'not-found': status.NOT_FOUND,
  conflict: status.FAILED_PRECONDITION,
  'too-large': status.RESOURCE_EXHAUSTED,
  'key-reused': status.INVALID_ARGUMENT,
  'rate-limited': status.RESOURCE_EXHAUSTED,
  unavailable: status.UNAVAILABLE,
};

/** The one place where an error becomes a gRPC status. */
@Catch()
export class StatusFilter implements RpcExceptionFilter {
  constructor(
    private readonly log: Log,
    private readonly translator: Translator,
  ) {}

  catch(error: unknown): Observable<never> {
    if (!(error instanceof DomainError)) {
      this.log.error({ err: error }, 'call failed');
      return fail(status.INTERNAL, 'internal-error', this.translator.text(message('error.server.fault')));
    }
    const { kind, slug, reason, details, cause } = error;
    const text = this.translator.text(reason);
    if (kind === 'unavailable') this.log.warn({ err: cause }, text);
    return fail(CODES[kind], slug, text, details?.retryAfterSeconds);
  }
}

function fail(code: status, slug: string, text: string, retryAfter?: unknown): Observable<never> {
  const metadata = new Metadata();
  metadata.set('slug', slug);
  if (typeof retryAfter === 'number') metadata.set('retry-after', String(retryAfter));
  return throwError(() => ({ code, message: `${slug}: ${text}`, metadata }));
}
