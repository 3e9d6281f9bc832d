import { DAY } from '../../time/durations.js';
import type { Instant } from '../../time/instant.js';
import type { NewsEvent } from '../news.js';

/** Older news is not worth a mail, as when it was stored while no server was running. */
const STALE_AFTER = DAY;

/** Who gets a mail about an event. */
export function mailRecipientsOf(event: NewsEvent, now: Instant): readonly string[] {
  if (now - event.at > STALE_AFTER) return [];
  switch (event.type) {
    case 'training.scheduled':
    case 'training.canceled':
      // The series' own event tells both of them once, and the class's tells its trainer.
      if (event.data.cause === 'series') return [];
      return event.data.cause === 'class' ? [event.userUuid] : [event.userUuid, event.trainerUuid];
    case 'training.rescheduled':
    case 'series.scheduled':
    case 'series.canceled':
      return [event.userUuid, event.trainerUuid];
    case 'training.reschedule-proposed':
    case 'training.reschedule-rejected':
      return [event.data.by === 'attendee' ? event.trainerUuid : event.userUuid];
    case 'class.seat-freed':
      return event.data.waiting;
    case 'class.canceled':
      return [event.trainerUuid, ...event.data.waiting];
    case 'user.email-shared':
      return event.data.adminUuids;
    case 'waitlist.passed-over':
    case 'user.invited':
    case 'user.signed-up':
    case 'user.email-changed':
    case 'user.email-unconfirmed':
      return [event.userUuid];
    default:
      return [];
  }
}
