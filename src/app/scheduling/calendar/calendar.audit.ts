import { message } from '../../../domain/message.js';
import type { CalendarEvent } from '../../../domain/scheduling/calendar/events.js';
import { AuditWording, type Wording } from '../../audit-wording.js';

export class CalendarWording extends AuditWording {
  readonly sentences: Wording<CalendarEvent> = {
    'hours.opened': ({ trainerUuid, data: { hours } }, { about, time }) =>
      message('audit.calendar.hoursOpened', {
        ...about(trainerUuid),
        hours: hours.length,
        time: time(Math.min(...hours)),
      }),
    'hours.closed': ({ trainerUuid, data: { hours } }, { about, time }) =>
      message('audit.calendar.hoursClosed', {
        ...about(trainerUuid),
        hours: hours.length,
        time: time(Math.min(...hours)),
      }),
    'schedule.changed': ({ trainerUuid, data }, { about }) =>
      message('audit.calendar.scheduleChanged', { ...about(trainerUuid), timeZone: data.timeZone }),
    'time-off.added': ({ trainerUuid, data }, { about, time }) =>
      message('audit.calendar.timeOffAdded', {
        ...about(trainerUuid),
        from: time(data.from),
        to: time(data.to),
      }),
    'time-off.removed': ({ trainerUuid, data }, { about, time }) =>
      message('audit.calendar.timeOffRemoved', {
        ...about(trainerUuid),
        from: time(data.from),
        to: time(data.to),
      }),
  };
}
