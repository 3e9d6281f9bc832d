import type { ClosureState } from '../../../domain/scheduling/time-off/closure.js';
import type { Span } from '../../../domain/time/span.js';
import type { Page, ValidPageRequest } from '../../paging.js';

export abstract class ClosuresReadModel {
  /** Those that overlap `span`, by their end. */
  abstract list(span: Span, page: ValidPageRequest): Promise<Page<ClosureState>>;
}
