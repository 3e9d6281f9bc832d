import type { Instant } from '../../time/instant.js';

export type CalendarEvent = { readonly trainerUuid: string } & (
  | { readonly type: 'hours.opened' | 'hours.closed'; readonly data: { hours: readonly Instant[] } }
  | { readonly type: 'schedule.changed'; readonly data: { timeZone: string } }
  | {
      readonly type: 'time-off.added' | 'time-off.removed';
      readonly data: { timeOffUuid: string; from: Instant; to: Instant };
    }
);
