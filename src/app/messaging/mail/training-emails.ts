import { isLate } from '../../../domain/scheduling/terms.js';
import type { TrainingEvent } from '../../../domain/scheduling/training/events.js';
import { HOUR } from '../../../domain/time/durations.js';
import { counted } from '../../counted.js';
import type { NamedTraining } from '../../scheduling/trainings/trainings.read-model.js';
import { titleOf, trainingEntry } from '../feeds/calendar-entry.js';
import type { EmailContent } from './email-content.js';
import type { Recipient } from './recipient.js';

type Told<Type> = Extract<TrainingEvent, { type: Type }>['data'];

/** Tells what happened then, even if it is sent after the training has changed again. */
export function trainingEmail(
  event: TrainingEvent,
  current: NamedTraining,
  recipient: Recipient,
): EmailContent | undefined {
  const { time, revision } = event.data;
  const status = event.type === 'training.canceled' ? 'canceled' : 'scheduled';
  const content = wording(event, { ...current, time, revision, status }, recipient);
  const overtaken = current.time !== time || (current.status === 'canceled' && status !== 'canceled');
  if (!content || !overtaken) return content;
  return {
    ...content,
    paragraphs: [...content.paragraphs, 'It has changed again since. The link shows how it stands.'],
  };
}

export function reminderEmail(training: NamedTraining, recipient: Recipient): EmailContent {
  const title = titleOf(training, recipient.uuid);
  return {
    subject: `Reminder: ${title}, ${recipient.time(training.time)}`,
    paragraphs: [
      `See you soon: ${title} is on ${recipient.timeAndZone(training.time)}.`,
      ...cancelTerms(training, recipient),
    ],
    action: recipient.action('See the training', `/trainings/${training.uuid}`),
  };
}

function wording(
  event: TrainingEvent,
  training: NamedTraining,
  recipient: Recipient,
): EmailContent | undefined {
  const title = titleOf(training, recipient.uuid);
  const when = recipient.timeAndZone(training.time);
  const attends = recipient.uuid === training.attendeeUuid;
  const notes = training.notes ? [`Notes: ${training.notes}`] : [];
  const about = (news: string, paragraphs: string[], label = 'See the training'): EmailContent => ({
    subject: `${news}: ${title}, ${recipient.time(training.time)}`,
    paragraphs,
    action: recipient.action(label, `/trainings/${training.uuid}`),
  });
  const entries = [trainingEntry(training, recipient.uuid, recipient.base)];

  switch (event.type) {
    case 'training.scheduled': {
      const { cause, cost } = event.data;
      const promoted = attends && cause === 'waitlist' ? ['A seat came free, and it is yours.'] : [];
      const paid = cost > 0 ? `You paid ${counted(cost, 'credit')}.` : 'It costs no credits.';
      const terms = attends ? [[paid, ...cancelTerms(training, recipient)].join(' ')] : [];
      return {
        ...about('Booked', [...promoted, `${title} is booked for ${when}.`, ...terms, ...notes]),
        entries,
      };
    }
    case 'training.rescheduled': {
      const moved = `${title} has moved to ${when}. It was on ${recipient.time(event.data.previousTime)}.`;
      return { ...about('Moved', [moved, ...notes]), entries };
    }
    case 'training.canceled': {
      const by = event.data.by === 'trainer' ? ' by the studio' : '';
      const credit = creditNews(event.data, training, attends ? 'your' : 'their');
      return { ...about('Canceled', [`${title} on ${when} was canceled${by}.`, credit]), entries };
    }
    case 'training.reschedule-proposed': {
      const who = attends ? 'The studio' : training.attendeeName;
      const proposed = recipient.timeAndZone(event.data.proposedTime);
      const ask = `${who} asks to move your training from ${recipient.time(training.time)} to ${proposed}.`;
      return about('Move proposed', [ask, 'It stays where it is unless you agree.'], 'Answer the proposal');
    }
    case 'training.reschedule-rejected':
      return about('Not moved', [
        `The proposal to move to ${recipient.time(event.data.proposedTime)} is off. ${title} stays on ${when}.`,
      ]);
    default:
      return undefined;
  }
}

function cancelTerms({ time, terms }: NamedTraining, recipient: Recipient): string[] {
  if (terms.cost === 0) return [];
  return isLate(time, terms, recipient.now)
    ? ['It is too close to the start to cancel for free.']
    : [`You can cancel for free until ${recipient.time(time - terms.freeCancelHours * HOUR)}.`];
}

function creditNews(
  { refunded, bonus }: Told<'training.canceled'>,
  { terms }: NamedTraining,
  whose: string,
): string {
  if (terms.cost === 0) return 'It cost no credits.';
  if (refunded === 0) {
    return `That was less than ${counted(terms.freeCancelHours, 'hour')} before the start, so no credit is refunded.`;
  }
  const extra = bonus > 0 ? `, plus a bonus of ${counted(bonus, 'credit')} for the short notice` : '';
  return `${counted(refunded, 'credit')} went back to ${whose} balance${extra}.`;
}
