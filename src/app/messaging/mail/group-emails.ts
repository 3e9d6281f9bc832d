import type { ClassEvent, PassOverReason } from '../../../domain/scheduling/group-class/events.js';
import type { ClassState } from '../../../domain/scheduling/group-class/state.js';
import type { SeriesEvent } from '../../../domain/scheduling/training/events.js';
import { counted } from '../../counted.js';
import type { NamedTraining } from '../../scheduling/trainings/trainings.read-model.js';
import { classEntry, trainingEntry } from '../feeds/calendar-entry.js';
import type { EmailContent } from './email-content.js';
import type { Recipient } from './recipient.js';

/** One content for all the dates. */
export function seriesEmail(
  event: SeriesEvent,
  all: readonly NamedTraining[],
  recipient: Recipient,
): EmailContent | undefined {
  const canceled = event.type === 'series.canceled';
  const trainings = canceled ? all : all.filter(({ status }) => status !== 'canceled');
  const [first] = trainings;
  if (!first) return undefined;

  const attends = recipient.uuid === event.userUuid;
  const what = `${counted(trainings.length, 'training')} with ${attends ? first.trainerName : first.attendeeName}`;
  const { creditsBack = 0 } = event.data;
  const paid = trainings.reduce((sum, { terms }) => sum + terms.cost, 0);
  const credits = canceled
    ? `${counted(creditsBack, 'credit')} went back to ${attends ? 'your' : 'their'} balance.`
    : `${attends ? 'You' : 'They'} paid ${counted(paid, 'credit')}.`;
  return {
    subject: `${canceled ? 'Canceled' : 'Booked'}: ${what}, from ${recipient.time(first.time)}`,
    paragraphs: [
      `${canceled ? 'Canceled' : 'Booked'} in your weekly series, ${what}:`,
      trainings.map(({ time }) => recipient.timeAndZone(time)).join('\n'),
      credits,
    ],
    action: recipient.action('See your trainings', '/'),
    entries: trainings.map((training) => trainingEntry(training, recipient.uuid, recipient.base)),
  };
}

/** For its trainer and its waitlist. Those with a seat hear of it through their trainings. */
export function classEmail(
  { type }: ClassEvent,
  groupClass: ClassState,
  recipient: Recipient,
): EmailContent | undefined {
  const { uuid, name, time, trainerUuid } = groupClass;
  const which = `${name} on ${recipient.timeAndZone(time)}`;
  if (type === 'class.canceled') {
    const subject = `Canceled: ${name}, ${recipient.time(time)}`;
    if (recipient.uuid !== trainerUuid) {
      return { subject, paragraphs: [`${which} is canceled, and its waitlist is closed. You paid nothing.`] };
    }
    const paragraphs = [`${which} is canceled. Everyone who had a seat is refunded and told.`];
    return { subject, paragraphs, entries: [classEntry(groupClass, recipient.base)] };
  }

  if (recipient.now >= time || !groupClass.waitlist.includes(recipient.uuid)) return undefined;
  return {
    subject: `A seat is free: ${name}, ${recipient.time(time)}`,
    paragraphs: [
      `A seat has come free in ${which}.`,
      'This close to the start we book nobody unasked. Everyone on the waitlist is told, and the first to book gets it.',
    ],
    action: recipient.action('Book the seat', `/classes/${uuid}`),
  };
}

/** Says how the class stands when it is sent: the seat may have gone to the next in line, or still be free. */
export function passedOverEmail(
  reason: PassOverReason,
  groupClass: ClassState,
  recipient: Recipient,
): EmailContent | undefined {
  const { uuid, name, time, credits, capacity, seats, waitlist } = groupClass;
  if (recipient.now >= time || !waitlist.includes(recipient.uuid)) return undefined;
  const [why, remedy] =
    reason === 'clash'
      ? ['you have another booking at that time', 'cancel or move that booking']
      : [
          `it takes ${counted(credits, 'credit')}, and you do not have enough that are valid on that day`,
          `get credits from ${recipient.studio.name}`,
        ];
  const free = seats.length < capacity;
  return {
    subject: `${free ? 'A seat is free' : 'You missed a seat'}: ${name}, ${recipient.time(time)}`,
    paragraphs: [
      `A seat came free in ${name} on ${recipient.timeAndZone(time)}. We could not book it for you, because ${why}.`,
      free
        ? `The seat is still free. To take it, ${remedy}, and then book it.`
        : `It went to someone else, and you keep your place on the waitlist. To get the next one, ${remedy}.`,
    ],
    action: recipient.action('See the class', `/classes/${uuid}`),
  };
}
