import type { TimetableEntryState } from '../../../domain/scheduling/timetable/state.js';
import type { Page, ValidPageRequest } from '../../paging.js';

export interface NamedEntry extends TimetableEntryState {
  readonly trainerName: string;
  readonly roomName?: string;
}

export abstract class TimetableReadModel {
  /** Oldest first. */
  abstract list(page: ValidPageRequest): Promise<Page<NamedEntry>>;
}
