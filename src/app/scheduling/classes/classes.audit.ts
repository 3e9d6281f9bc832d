import type { ClassEvent } from '../../../domain/scheduling/group-class/events.js';
import { type AuditContext, AuditWording, fieldsInWords, type Wording } from '../../audit-wording.js';
import { counted } from '../../counted.js';

const PASSED_OVER_FOR = { 'no-credits': 'for lack of credits', clash: 'for another booking at that time' };

export class ClassesWording extends AuditWording {
  readonly sentences: Wording<ClassEvent> = {
    'class.scheduled': (event, say) =>
      `${say.actor} scheduled ${theClass(event, say)}, with ${counted(event.data.capacity, 'seat')}.`,
    'class.changed': (event, say) =>
      `${say.actor} changed the ${fieldsInWords(event.data.fields)} of ${theClass(event, say)}.`,
    'class.seat-freed': (event, say) =>
      `A seat came free in ${theClass(event, say)}, and was offered to the ${event.data.waiting.length} waiting.`,
    'class.canceled': (event, say) => `${say.actor} canceled ${theClass(event, say)}.`,
    'waitlist.joined': (event, say) =>
      `${say.name(event.userUuid)} joined the waitlist of ${theClass(event, say)}.`,
    'waitlist.left': (event, say) =>
      `${say.name(event.userUuid)} left the waitlist of ${theClass(event, say)}.`,
    'waitlist.passed-over': (event, say) =>
      `${say.name(event.userUuid)} was passed over for a seat in ${theClass(event, say)}, ${PASSED_OVER_FOR[event.data.reason]}.`,
  };
}

function theClass({ classUuid, data }: ClassEvent, say: AuditContext): string {
  return `${say.name(classUuid)} on ${say.time(data.time)}`;
}
