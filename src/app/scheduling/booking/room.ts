import { conflict } from '../../../domain/errors.js';
import { roomCalendar } from '../../../domain/scheduling/calendar/calendar.js';
import type { TrainingTypeState } from '../../../domain/scheduling/training-type.js';
import { roomsToTry } from '../../../domain/scheduling/training/booking.js';
import type { Appointment } from '../../../domain/scheduling/training/state.js';
import type { SchedulingTransaction } from '../scheduling.unit-of-work.js';

/** A room of those that `type` needs, or nothing if it needs none. Refuses if none is free. */
export async function findRoom(
  { rooms, calendars }: SchedulingTransaction,
  training: Appointment,
  type: TrainingTypeState,
): Promise<string | undefined> {
  const candidates = roomsToTry(type, training.roomUuid);
  if (candidates.length === 0) return undefined;
  for (const uuid of candidates) {
    if (!(await rooms.get(uuid)).active) continue;
    if ((await calendars.get(roomCalendar(uuid), [training.time])).isFreeFor(training, 'trainer'))
      return uuid;
  }
  throw conflict('room-not-available', 'error.room.noneFree');
}

export async function takeRoom(
  transaction: SchedulingTransaction,
  training: Appointment,
  type: TrainingTypeState,
): Promise<string | undefined> {
  const uuid = await findRoom(transaction, training, type);
  if (uuid === undefined) return undefined;
  await transaction.calendars.update(roomCalendar(uuid), [training.time], (calendar) =>
    calendar.reserve(training, 'trainer'),
  );
  return uuid;
}
