import type { GroupClass, Schemas } from '../../api/client';
import type { Times } from '../../time/times';
import { instantOf } from '../../time/wall-clock';
import { t } from '../../words/translate';

/** A class as the inputs of its dialog hold it. */
export type Draft = Record<
  'date' | 'time' | 'durationMinutes' | 'trainerUuid' | 'roomUuid' | 'name' | 'capacity',
  string
>;

/** Where a class was dragged to. */
export interface Proposed {
  readonly time?: string;
  readonly trainerUuid?: string;
  /** `null` for no room. */
  readonly roomUuid?: string | null;
}

export type Changes = Schemas['EditClassRequest'];

export const draftOf = (groupClass: GroupClass, times: Times): Draft => ({
  date: times.dateOf(groupClass.time),
  time: times.clockOf(groupClass.time),
  durationMinutes: String(groupClass.durationMinutes),
  trainerUuid: groupClass.trainerUuid,
  roomUuid: groupClass.roomUuid ?? '',
  name: groupClass.name,
  capacity: String(groupClass.capacity),
});

/** A date as its timetable entry would have it. `studio` is the clock that the entry keeps. */
export function usualDraftOf(
  groupClass: GroupClass,
  entry: Schemas['TimetableEntry'],
  times: Times,
  studio: Times,
): Draft {
  const { startTime, durationMinutes, trainerUuid, roomUuid, name, capacity } = entry;
  let { time } = groupClass;
  try {
    time = instantOf(`${studio.dateOf(time)}T${startTime}`, studio);
  } catch {
    // The clocks skip the usual time on that day, so the class's own stands in.
  }
  return draftOf({ ...groupClass, time, durationMinutes, trainerUuid, roomUuid, name, capacity }, times);
}

export const differingFields = (one: Draft, other: Draft): (keyof Draft)[] =>
  (Object.keys(one) as (keyof Draft)[]).filter((field) => one[field] !== other[field]);

export const editsOf = ({ time, trainerUuid, roomUuid }: Proposed, times: Times): Partial<Draft> => ({
  ...(time && { date: times.dateOf(time), time: times.clockOf(time) }),
  ...(trainerUuid && { trainerUuid }),
  ...(roomUuid !== undefined && { roomUuid: roomUuid ?? '' }),
});

/** Only what differs from any of `known`, since later dates take every field that is sent. An error says why nothing can be sent. */
export function changesOf(known: readonly Draft[], draft: Draft, times: Times): Changes | Error {
  const differs = (field: keyof Draft): boolean => known.some((was) => draft[field].trim() !== was[field]);
  const { date, time, durationMinutes, trainerUuid, roomUuid, name, capacity } = draft;
  if ([date, time, durationMinutes, name.trim(), capacity].includes(''))
    return new Error(t('web.classes.edit.incomplete'));
  try {
    return {
      ...((differs('date') || differs('time')) && { time: instantOf(`${date}T${time}`, times) }),
      ...(differs('durationMinutes') && { durationMinutes: Number(durationMinutes) }),
      ...(differs('trainerUuid') && { trainerUuid }),
      ...(differs('roomUuid') && { roomUuid: roomUuid || null }),
      ...(differs('name') && { name }),
      ...(differs('capacity') && { capacity: Number(capacity) }),
    };
  } catch (error) {
    // The clocks skip that time.
    return error as Error;
  }
}
