import { personCalendar, REACH, roomCalendar } from '../../../domain/scheduling/calendar/calendar.js';
import { type Obstacle, obstacleTo } from '../../../domain/scheduling/group-class/obstacle.js';
import {
  calendarsOfClass,
  classAsReservable,
  type ClassState,
} from '../../../domain/scheduling/group-class/state.js';
import type { TimeOffState } from '../../../domain/scheduling/time-off/time-off.js';
import type { SchedulingTransaction } from '../scheduling.unit-of-work.js';

/**
 * Takes the trainer's and the room's time for each class, in order, unless something is in its way.
 * `stayIn` has the room that a class already had, by the class's uuid.
 */
export async function placeClasses(
  transaction: SchedulingTransaction,
  classes: readonly ClassState[],
  stayIn: ReadonlyMap<string, string | undefined> = new Map(),
): Promise<(Obstacle | undefined)[]> {
  if (classes.length === 0) return [];
  const { users, rooms, calendars } = transaction;
  const times = classes.map(({ time }) => time);
  const span = { start: Math.min(...times), end: Math.max(...times) + REACH };

  // One read for each trainer and room, however many dates there are.
  const timeOff = new Map<string, TimeOffState[]>();
  for (const uuid of new Set(classes.map(({ trainerUuid }) => trainerUuid)))
    timeOff.set(uuid, await transaction.timeOff.overlapping(uuid, span));
  for (const owner of new Map(classes.flatMap(calendarsOfClass).map((each) => [each.uuid, each])).values())
    await calendars.get(owner, times);
  const closures = await transaction.closures.overlapping(span);

  const obstacles: (Obstacle | undefined)[] = [];
  for (const groupClass of classes) {
    const { uuid, time, trainerUuid, roomUuid } = groupClass;
    const trainer = {
      user: await users.get(trainerUuid),
      timeOff: timeOff.get(trainerUuid) ?? [],
      calendar: await calendars.get(personCalendar(trainerUuid), [time]),
    };
    const room =
      roomUuid === undefined
        ? undefined
        : {
            state: await rooms.get(roomUuid),
            calendar: await calendars.get(roomCalendar(roomUuid), [time]),
            isNew: stayIn.get(uuid) !== roomUuid,
          };
    const obstacle = obstacleTo(groupClass, { closures, trainer, room });
    obstacles.push(obstacle);
    if (obstacle) continue;
    for (const owner of calendarsOfClass(groupClass)) {
      await calendars.update(owner, [time], (calendar) =>
        calendar.reserve(classAsReservable(groupClass), 'trainer'),
      );
    }
  }
  return obstacles;
}

export async function releaseClass(
  { calendars }: SchedulingTransaction,
  groupClass: ClassState,
): Promise<void> {
  for (const owner of calendarsOfClass(groupClass))
    await calendars.update(owner, [groupClass.time], (calendar) => calendar.release(groupClass.uuid));
}
