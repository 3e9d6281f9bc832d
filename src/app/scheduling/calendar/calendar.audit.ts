import type { CalendarEvent } from '../../../domain/scheduling/calendar/events.js';
import type { Instant } from '../../../domain/time/instant.js';
import { type AuditContext, AuditWording, type Wording } from '../../audit-wording.js';
import { counted } from '../../counted.js';

export class CalendarWording extends AuditWording {
  readonly sentences: Wording<CalendarEvent> = {
    'hours.opened': ({ trainerUuid, data }, say) =>
      `${say.actor} opened ${someHours(trainerUuid, data.hours, say)}.`,
    'hours.closed': ({ trainerUuid, data }, say) =>
      `${say.actor} closed ${someHours(trainerUuid, data.hours, say)}.`,
    'schedule.changed': ({ trainerUuid, data }, say) =>
      `${say.actor} set ${say.whose(trainerUuid)} weekly hours, in the time zone ${data.timeZone}.`,
    'time-off.added': ({ trainerUuid, data }, say) =>
      `${say.actor} entered ${say.whose(trainerUuid)} time off from ${say.time(data.from)} to ${say.time(data.to)}.`,
    'time-off.removed': ({ trainerUuid, data }, say) =>
      `${say.actor} removed ${say.whose(trainerUuid)} time off from ${say.time(data.from)} to ${say.time(data.to)}.`,
  };
}

function someHours(trainerUuid: string, hours: readonly Instant[], say: AuditContext): string {
  const first = `${hours.length > 1 ? 'the first ' : ''}on ${say.time(Math.min(...hours))}`;
  return `${counted(hours.length, 'hour')} in ${say.whose(trainerUuid)} calendar, ${first}`;
}
