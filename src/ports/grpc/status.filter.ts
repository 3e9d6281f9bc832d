import { Metadata, status } from '@grpc/grpc-js';
import { Catch, type RpcExceptionFilter } from '@nestjs/common';
import { type Observable, throwError } from 'rxjs';
import { DomainError, type ErrorKind } from '../../domain/errors.js';
import { Log } from '../../app/log.js';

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
  constructor(private readonly log: Log) {}

  catch(error: unknown): Observable<never> {
    if (!(error instanceof DomainError)) {
      this.log.error({ err: error }, 'call failed');
      return fail(
        status.INTERNAL,
        'internal-error',
        'Something went wrong on our side. The log has the cause.',
      );
    }
    const { kind, slug, message, details, cause } = error;
    if (kind === 'unavailable') this.log.warn({ err: cause }, message);
    return fail(CODES[kind], slug, message, details?.retryAfterSeconds);
  }
}

function fail(code: status, slug: string, message: string, retryAfter?: unknown): Observable<never> {
  const metadata = new Metadata();
  metadata.set('slug', slug);
  if (typeof retryAfter === 'number') metadata.set('retry-after', String(retryAfter));
  return throwError(() => ({ code, message: `${slug}: ${message}`, metadata }));
}
