import type { Schemas, Training } from '../../api/client';
import { t } from '../../words/translate';

/** One box in a trainer's column: a training, or a class with all its seats. */
export interface DayEntry extends Pick<Training, 'trainerUuid' | 'trainer' | 'time' | 'endTime' | 'status'> {
  readonly path: string;
  readonly title: string;
  /** For a class: who has a seat. */
  readonly attendees?: string[];
}

function attendeeLabel({ user, status }: Training): string {
  if (status === 'canceled') return t('web.schedule.attendeeCanceled', { attendee: user });
  return status === 'no-show' ? t('web.schedule.attendeeNoShow', { attendee: user }) : user;
}

/** `classes` adds those in which none of `trainings` is a seat. */
export function entriesOf(trainings: readonly Training[], classes: readonly Schemas['Class'][]): DayEntry[] {
  const entries = new Map<string, DayEntry>();
  for (const groupClass of classes) {
    const path = `/classes/${groupClass.uuid}`;
    entries.set(path, { ...groupClass, path, title: groupClass.name, attendees: [] });
  }
  for (const training of trainings) {
    const { uuid, user, classUuid, className = '' } = training;
    const path = classUuid ? `/classes/${classUuid}` : `/trainings/${uuid}`;
    const entry: DayEntry = classUuid
      ? (entries.get(path) ?? { ...training, path, title: className, status: 'scheduled', attendees: [] })
      : { ...training, path, title: user };
    entry.attendees?.push(attendeeLabel(training));
    entries.set(path, entry);
  }
  return [...entries.values()].sort((a, b) => a.time.localeCompare(b.time));
}
