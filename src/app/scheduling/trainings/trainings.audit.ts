import type { Side } from '../../../domain/scheduling/side.js';
import type { SeriesEvent, TrainingEvent } from '../../../domain/scheduling/training/events.js';
import { type AuditContext, AuditWording, type Wording } from '../../audit-wording.js';
import { counted } from '../../counted.js';

type Cancellation = (TrainingEvent & { type: 'training.canceled' })['data'];

export class TrainingsWording extends AuditWording {
  readonly sentences: Wording<TrainingEvent | SeriesEvent> = {
    'training.scheduled': (event, say) => {
      const { time, cost, cause } = event.data;
      const what = `${kindOf(event, say)} on ${say.time(time)}, ${cost > 0 ? `for ${counted(cost, 'credit')}` : 'free of charge'}`;
      if (cause === 'waitlist') return `${say.name(event.userUuid)} came off the waitlist and got a ${what}.`;
      return say.isActor(event.userUuid)
        ? `${say.actor} booked a ${what}.`
        : `${say.actor} booked ${say.name(event.userUuid)} a ${what}.`;
    },
    'training.rescheduled': (event, say) => {
      const { time, previousTime, approved, by } = event.data;
      const move = `${theirs(event, say)} from ${say.time(previousTime)} to ${say.time(time)}`;
      return approved
        ? `${say.actor} agreed to move ${move}.`
        : `${say.actor} moved ${move}${onRequest(event, by, say)}.`;
    },
    'training.reschedule-proposed': (event, say) =>
      `${say.actor} proposed moving ${theirs(event, say)} from ${say.time(event.data.time)} to ${say.time(event.data.proposedTime)}.`,
    'training.reschedule-rejected': (event, say) =>
      `${say.actor} dropped the proposal to move ${theirs(event, say)} to ${say.time(event.data.proposedTime)}.`,
    'training.attendance-marked': (event, say) =>
      `${say.actor} marked ${dated(event, say)} as ${event.data.status === 'attended' ? 'attended' : 'a no-show'}.`,
    'training.notes-changed': (event, say) => `${say.actor} saved the notes of ${dated(event, say)}.`,
    'training.canceled': (event, say) => {
      const { by, cause } = event.data;
      const why =
        cause === 'class' ? ' along with the class' : cause === 'time-off' ? ' because of time off' : '';
      return `${say.actor} canceled ${dated(event, say)}${why}${onRequest(event, by, say)}. ${settlement(event.data)}.`;
    },
    'series.scheduled': ({ userUuid, trainerUuid, data }, say) =>
      `${say.actor} booked ${say.whose(userUuid)} weekly series of ${counted(data.trainingUuids.length, 'training')} with ${say.name(trainerUuid)}.`,
    'series.canceled': ({ userUuid, trainerUuid, data }, say) =>
      `${say.actor} canceled ${counted(data.trainingUuids.length, 'training')} of ${say.whose(userUuid)} weekly series with ${say.name(trainerUuid)}.`,
  };
}

function kindOf({ classUuid, trainerUuid }: TrainingEvent, say: AuditContext): string {
  if (classUuid) return `seat in ${say.name(classUuid)}`;
  return say.isActor(trainerUuid) ? 'training' : `training with ${say.name(trainerUuid)}`;
}

function theirs(event: TrainingEvent, say: AuditContext): string {
  return `${say.whose(event.userUuid)} ${kindOf(event, say)}`;
}

function dated(event: TrainingEvent, say: AuditContext): string {
  return `${theirs(event, say)} on ${say.time(event.data.time)}`;
}

function onRequest({ userUuid }: TrainingEvent, by: Side, say: AuditContext): string {
  return by === 'attendee' && !say.isActor(userUuid) ? ", at the attendee's request" : '';
}

function settlement({ late, waived, refunded, bonus }: Cancellation): string {
  const timing = waived ? 'It counted as in time' : late ? 'It was late' : 'It was in time';
  const refund = refunded > 0 ? `${counted(refunded, 'credit')} went back` : 'no credits went back';
  return `${timing}: ${refund}${bonus > 0 ? `, with a bonus of ${bonus}` : ''}`;
}
