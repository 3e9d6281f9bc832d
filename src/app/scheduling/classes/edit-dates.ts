import type { Actor } from '../../../domain/actor.js';
import type { ClassChanges, GroupClass } from '../../../domain/scheduling/group-class/group-class.js';
import { refusalFor } from '../../../domain/scheduling/group-class/obstacle.js';
import { type ClassState, isRearranged } from '../../../domain/scheduling/group-class/state.js';
import { WeeklyMove } from '../../../domain/scheduling/group-class/weekly-move.js';
import { weekdayTaken } from '../../../domain/scheduling/timetable/timetable-entry.js';
import { assertDatesAvailable, type WeeklyDate } from '../../../domain/scheduling/training/weekly.js';
import { type CalendarDate, dateOfDay } from '../../../domain/time/calendar-date.js';
import { TimeZone } from '../../../domain/time/time-zone.js';
import { placeClasses, releaseClass } from '../booking/place-classes.js';
import type { SchedulingTransaction } from '../scheduling.unit-of-work.js';

export interface Edit {
  readonly before: ClassState;
  readonly groupClass: GroupClass;
  /** The clocks skip its new time. */
  readonly isSkipped: boolean;
}

/** Makes `changes` to each of `dates`, of which the first is the one that was named. */
export async function editDates(
  transaction: SchedulingTransaction,
  actor: Actor,
  dates: readonly GroupClass[],
  changes: ClassChanges,
  following: boolean,
): Promise<Edit[]> {
  const { state: first } = dates[0] as GroupClass;
  const { seriesUuid, timetableDate } = first;
  const move =
    following && changes.time !== undefined
      ? new WeeklyMove(first, changes.time, await zoneOf(transaction, first))
      : undefined;

  const edits = dates.map((groupClass): Edit => {
    const before = groupClass.state;
    const time = move ? move.timeFor(before) : changes.time;
    groupClass.edit(actor, { ...changes, time }, transaction.now);
    if (move && before.timetableDate !== undefined) groupClass.standFor(move.dateFor(before.timetableDate));
    return { before, groupClass, isSkipped: move !== undefined && time === undefined };
  });
  if (following && seriesUuid !== undefined && timetableDate !== undefined) {
    await transaction.timetable.update(seriesUuid, (entry) =>
      entry.follow(actor, timetableDate, changes, move),
    );
    if (move) await moveOtherDates(transaction, seriesUuid, timetableDate, edits, move);
  }
  return edits;
}

/** Each date of an entry has one class. So a canceled date goes to the new weekday too, or it would be made there. */
async function moveOtherDates(
  { classes }: SchedulingTransaction,
  entryUuid: string,
  first: CalendarDate,
  edits: readonly Edit[],
  move: WeeklyMove,
): Promise<void> {
  if (move.dateFor(first) === first) return;
  const edited = new Map(edits.map(({ groupClass: { state } }) => [state.uuid, state]));
  const all = (await classes.ofSeries(entryUuid)).map((each) => edited.get(each.uuid) ?? each);
  const taken = all.flatMap(({ status, timetableDate }) => (status === 'scheduled' && timetableDate) || []);
  if (new Set(taken).size < taken.length) throw weekdayTaken();
  for (const { uuid, status, timetableDate: date } of all) {
    if (status === 'canceled' && date !== undefined && date > first && move.dateFor(date) !== date)
      await classes.update(uuid, (groupClass) => groupClass.standFor(move.dateFor(date)));
  }
}

/** A timetable entry repeats by the studio's clock, and a weekly class by its trainer's. */
async function zoneOf(
  { studio, schedules }: SchedulingTransaction,
  groupClass: ClassState,
): Promise<TimeZone> {
  const { timeZone } = await (groupClass.timetableDate === undefined
    ? schedules.get(groupClass.trainerUuid)
    : studio.settings());
  return TimeZone.named(timeZone);
}

/** All leave their places before any takes its new one, so that the dates are not in each other's way. */
export async function moveInCalendars(
  transaction: SchedulingTransaction,
  edits: readonly Edit[],
): Promise<void> {
  const moving = edits.filter(
    ({ before, groupClass: { state } }) => isRearranged(before, state) || outgrows(before, state),
  );
  for (const { before } of moving) await releaseClass(transaction, before);
  const stayIn = new Map(moving.map(({ before }) => [before.uuid, before.roomUuid]));
  const obstacles = await placeClasses(
    transaction,
    moving.map(({ groupClass }) => groupClass.state),
    stayIn,
  );

  const zone = TimeZone.named((await transaction.studio.settings()).timeZone);
  const dates = edits.map((edit): WeeklyDate => {
    const { time } = edit.groupClass.state;
    const obstacle = edit.isSkipped ? 'clocks-skip' : obstacles[moving.indexOf(edit)];
    return { date: dateOfDay(zone.dayAt(time)), time, obstacle: obstacle && refusalFor(obstacle) };
  });
  if (dates.length === 1 && dates[0]?.obstacle) throw dates[0].obstacle;
  assertDatesAvailable(dates);
}

const outgrows = (before: ClassState, after: ClassState): boolean =>
  after.roomUuid !== undefined && after.capacity > before.capacity;
