import type { PastEvent } from '../../../domain/events/event.js';
import type { Span } from '../../../domain/time/span.js';
import type { Page, ValidPageRequest } from '../../paging.js';

/** Which events to read. Without one, all of them. */
export type Subject =
  { readonly aboutOrBy: string } | { readonly userUuid: string; readonly trainingUuid?: string };

export interface AuditPage extends Page<PastEvent> {
  /** What a person, class, training type or API key in these events is called today. */
  readonly nameOf: (uuid: string) => string | undefined;
}

export abstract class AuditReadModel {
  /** Newest first. */
  abstract events(subject: Subject | undefined, span: Span, page: ValidPageRequest): Promise<AuditPage>;
}
