import { GroupClass } from '../../../domain/scheduling/group-class/group-class.js';
import { type Obstacle, refusalFor } from '../../../domain/scheduling/group-class/obstacle.js';
import {
  needsAttention,
  type PlannedDate,
  startOf,
  timetableHorizon,
  dateInStudio,
  type UnmadeDate,
} from '../../../domain/scheduling/timetable/state.js';
import type { TimetableEntry } from '../../../domain/scheduling/timetable/timetable-entry.js';
import { assertDatesAvailable } from '../../../domain/scheduling/training/weekly.js';
import { type CalendarDate, dayOf } from '../../../domain/time/calendar-date.js';
import { DAY, WEEK } from '../../../domain/time/durations.js';
import type { Instant } from '../../../domain/time/instant.js';
import { TimeZone } from '../../../domain/time/time-zone.js';
import { newUuid } from '../../new-uuid.js';
import { placeClasses } from '../booking/place-classes.js';
import type { SchedulingTransaction } from '../scheduling.unit-of-work.js';

interface Attempt extends PlannedDate {
  readonly time: Instant;
  readonly obstacle?: Obstacle;
}

/** Makes a class of each of `dates`, unless something is in its way, or a class from `since` on stands for it. */
async function makeDates(
  transaction: SchedulingTransaction,
  { state }: TimetableEntry,
  dates: readonly PlannedDate[],
  since?: Instant,
): Promise<Attempt[]> {
  const { classes, studio, now } = transaction;
  if (dates.length === 0) return [];
  const zone = TimeZone.named((await studio.settings()).timeZone);
  const timed = dates.map(({ date, template }) => ({ date, template, ...startOf({ date, template }, zone) }));
  const made = new Set((await classes.ofSeries(state.uuid, since)).map(({ timetableDate }) => timetableDate));

  const attempts = timed.filter(({ date }) => !made.has(date));
  const possible = attempts.filter(({ time, skipped }) => time > now && !skipped);
  const planned = possible.map(({ date: timetableDate, template, time }) =>
    GroupClass.schedule(
      {
        ...template,
        uuid: newUuid(),
        time,
        timetableDate,
        classTypeUuid: state.classTypeUuid,
        seriesUuid: state.uuid,
      },
      now,
    ),
  );
  const obstacles = await placeClasses(
    transaction,
    planned.map((groupClass) => groupClass.state),
  );
  for (const [at, groupClass] of planned.entries()) if (!obstacles[at]) classes.add(groupClass);

  return attempts.map((attempt) => {
    const { date, template, time, skipped } = attempt;
    const obstacle =
      time <= now ? 'time-passed' : skipped ? 'clocks-skip' : obstacles[possible.indexOf(attempt)];
    return { date, template, time, obstacle };
  });
}

/** For a person's order. Closures are skipped, and any other date in the way refuses it, unless they skip those too. */
export async function makeNewDates(
  transaction: SchedulingTransaction,
  entry: TimetableEntry,
  skipUnavailable = false,
): Promise<number> {
  const studio = await transaction.studio.settings();
  const horizon = timetableHorizon(studio, transaction.now);
  // An order can reach a date for the second time, and its class may have been moved anywhere since.
  const attempts = (await makeDates(transaction, entry, entry.reach(horizon))).filter(
    ({ obstacle }) => obstacle !== 'time-passed',
  );
  const closed = unmadeOf(attempts).filter((date) => !needsAttention(date));
  const open = attempts.filter(({ obstacle }) => obstacle !== 'studio-closed');
  assertDatesAvailable(
    open.map(({ date, time, obstacle }) => ({ date, time, obstacle: obstacle && refusalFor(obstacle) })),
    skipUnavailable,
  );
  entry.noteUnmade([...entry.state.unmade, ...closed], horizon, dateInStudio(studio, transaction.now));
  return attempts.length;
}

/** With nobody to ask, a date in the way is noted for the admin. Those noted before are tried again. */
export async function extend(
  transaction: SchedulingTransaction,
  entry: TimetableEntry,
  horizon: CalendarDate,
): Promise<void> {
  const today = dateInStudio(await transaction.studio.settings(), transaction.now);
  const { unmade } = entry.state;
  const dates = [...unmade, ...entry.reach(horizon)];
  const since = Math.min(...dates.map(({ date }) => dayOf(date))) * DAY - 2 * WEEK;
  const attempts = unmadeOf(await makeDates(transaction, entry, dates, since));
  // A date that has passed keeps the reason for which it was not made in time.
  const withReasons = attempts.map(
    (attempt) =>
      (attempt.obstacle === 'time-passed' && unmade.find(({ date }) => date === attempt.date)) || attempt,
  );
  entry.noteUnmade(withReasons, horizon, today);
}

const unmadeOf = (attempts: readonly Attempt[]): UnmadeDate[] =>
  attempts.flatMap(({ date, template, obstacle }) => (obstacle ? { date, template, obstacle } : []));
