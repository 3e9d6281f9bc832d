import type { TrainerHours } from '../../../domain/scheduling/calendar/availability.js';
import type { CalendarEntries, CalendarOwner } from '../../../domain/scheduling/calendar/calendar.js';
import type { ScheduleState } from '../../../domain/scheduling/calendar/schedule.js';
import type { TrainerDirectory } from '../../../domain/scheduling/default-trainer.js';
import type { TimeOffState } from '../../../domain/scheduling/time-off/time-off.js';
import type { Span } from '../../../domain/time/span.js';
import type { Page, ValidPageRequest } from '../../paging.js';

export interface Trainer {
  readonly uuid: string;
  readonly displayName: string;
  readonly timeZone: string;
}

export abstract class CalendarReadModel implements TrainerDirectory {
  abstract trainerUuids(limit: number): Promise<string[]>;
  /** The active ones, by name. */
  abstract trainers(page: ValidPageRequest): Promise<Page<Trainer>>;
  /** Throws `trainer-not-found` unless this is an active trainer. */
  abstract schedule(trainerUuid: string): Promise<ScheduleState>;
  /** All of a calendar that can matter to `span`. */
  abstract entries(owner: CalendarOwner, span: Span): Promise<CalendarEntries>;
  abstract hours(schedule: ScheduleState, span: Span): Promise<TrainerHours>;
  abstract timeOff(trainerUuid: string, span: Span, page: ValidPageRequest): Promise<Page<TimeOffState>>;
}
