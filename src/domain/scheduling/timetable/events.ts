import type { CalendarDate } from '../../time/calendar-date.js';

export type TimetableChange =
  | { readonly type: 'timetable.created'; readonly data?: undefined }
  | { readonly type: 'timetable.changed'; readonly data: { fields: readonly string[] } }
  | {
      readonly type: 'timetable.date-blocked' | 'timetable.date-dismissed';
      readonly data: { date: CalendarDate };
    };

interface About {
  readonly entryUuid: string;
  readonly classTypeUuid: string;
}

export type TimetableEvent = { readonly trainerUuid: string } & (
  | { readonly type: 'timetable.created'; readonly data: About }
  | { readonly type: 'timetable.changed'; readonly data: About & { fields: readonly string[] } }
  | {
      readonly type: 'timetable.date-blocked' | 'timetable.date-dismissed';
      readonly data: About & { date: CalendarDate };
    }
);
