import { type Message, message } from '../../../domain/message.js';
import { endOf } from '../../../domain/scheduling/terms.js';
import type { Span } from '../../../domain/time/span.js';
import type { NamedClass } from '../../scheduling/classes/classes.read-model.js';
import type { NamedTraining } from '../../scheduling/trainings/trainings.read-model.js';

/** A training or a class as a calendar program shows it, in a feed and in a mail alike. */
export interface CalendarEntry extends Span {
  readonly uid: string;
  readonly sequence: number;
  readonly title: Message | string;
  readonly notes?: string;
  readonly room?: string;
  readonly url: string;
  readonly canceled: boolean;
}

/** What the calendar's owner calls it. A seat goes by its class, and so names no classmate. */
export function titleOf(training: NamedTraining, recipientUuid: string): Message {
  const name = recipientUuid === training.attendeeUuid ? training.trainerName : training.attendeeName;
  const { className } = training;
  return className === undefined
    ? message('feed.title.training', { name })
    : message('feed.title.seat', { className, name });
}

export function trainingEntry(training: NamedTraining, recipientUuid: string, base: string): CalendarEntry {
  return {
    uid: training.uuid,
    sequence: training.revision + (training.classRevision ?? 0),
    start: training.time,
    end: endOf(training.time, training.terms),
    title: titleOf(training, recipientUuid),
    notes: training.notes,
    room: training.roomName,
    url: `${base}/trainings/${training.uuid}`,
    canceled: training.status === 'canceled',
  };
}

/** For its trainer, who has one entry however many seats are taken. */
export function classEntry(groupClass: NamedClass, base: string): CalendarEntry {
  return {
    uid: groupClass.uuid,
    sequence: groupClass.revision,
    start: groupClass.time,
    end: endOf(groupClass.time, groupClass),
    title: groupClass.name,
    room: groupClass.roomName,
    url: `${base}/classes/${groupClass.uuid}`,
    canceled: groupClass.status === 'canceled',
  };
}
