import { REACH } from '../../../../domain/scheduling/calendar/calendar.js';
import { fitsIn } from '../../../../domain/scheduling/room.js';
import { bookingsIn } from '../../../../domain/scheduling/time-off/in-the-way.js';
import type { Instant } from '../../../../domain/time/instant.js';
import type { Span } from '../../../../domain/time/span.js';
import { type Inspection, IntegrityCheck, type RunningCheck } from '../../integrity-check.js';
import { findAll, getRow, scan } from '../../reading.js';
import { studioTable, THE_STUDIO } from '../../studio/studio.table.js';
import type { Table } from '../../table.js';
import { classTypesTable } from '../class-types.table.js';
import { classesByTime, classesTable } from '../classes.table.js';
import { closuresTable } from '../closures.table.js';
import { roomsTable } from '../rooms.table.js';
import { timetableTable } from '../timetable.table.js';
import { trainingsByTime, trainingState } from '../trainings.table.js';

/** A timetable date is made once, a class fits its room, and nothing stands inside a closure. */
export class TimetableCheck extends IntegrityCheck {
  start(inspection: Inspection): RunningCheck {
    let lastClosedAt = -Infinity;
    return {
      noteEvent: ({ type, at }) => {
        if (type === 'closure.added') lastClosedAt = Math.max(lastClosedAt, at);
      },
      finish: async () => {
        await checkClasses(inspection);
        await checkClosures(inspection, lastClosedAt);
      },
    };
  }
}

async function checkClasses({ reader, report }: Inspection): Promise<void> {
  const byUuid = async <R>(table: Table<R>): Promise<Map<string, R>> =>
    new Map((await findAll(reader, table.byKey, {})).map((row) => [table.keyOf(row), row]));
  const [rooms, types, entries] = await Promise.all([
    byUuid(roomsTable),
    byUuid(classTypesTable),
    byUuid(timetableTable),
  ]);
  const made = new Set<string>();
  for await (const groupClass of scan(reader, classesTable.byKey)) {
    const { uuid, time, status, roomUuid, classTypeUuid, seriesUuid = '', timetableDate } = groupClass;
    const room = rooms.get(roomUuid ?? '');
    if (roomUuid !== undefined && !room) report(`Class ${uuid} is in room ${roomUuid}, which is not stored.`);
    if (room && status === 'scheduled' && time > (room.resizedAt ?? -Infinity) && !fitsIn(room, groupClass))
      report(`Class ${uuid} has more seats than room ${room.uuid} holds.`);
    if (classTypeUuid !== undefined && !types.has(classTypeUuid))
      report(`Class ${uuid} is of the type ${classTypeUuid}, which is not stored.`);
    if (timetableDate === undefined) continue;
    if (!entries.has(seriesUuid))
      report(`Class ${uuid} is a date of timetable entry ${seriesUuid}, which is not stored.`);
    if (status === 'canceled') continue;
    if (made.has(seriesUuid + timetableDate))
      report(`Timetable entry ${seriesUuid} has two classes for ${timetableDate}.`);
    made.add(seriesUuid + timetableDate);
  }
}

async function checkClosures({ reader, report, notes }: Inspection, lastClosedAt: Instant): Promise<void> {
  const keyOf = ({ uuid, start, end }: Span & { uuid: string }): string => [uuid, start, end].join();
  const { closedTimes = [] } = (await getRow(reader, studioTable, THE_STUDIO)) ?? {};
  const known = new Map(closedTimes.map((time) => [keyOf(time), time.uuid]));
  for (const closure of await findAll(reader, closuresTable.byKey, {})) {
    const { uuid, clearedAt } = closure;
    // Those that are over leave the studio's list when the next is added.
    if (!known.delete(keyOf(closure)) && closure.end > lastClosedAt)
      report(`Closure ${uuid} is missing from the studio's closed times, so it stops no booking.`);
    if (clearedAt === undefined) {
      notes.push(
        `Closure ${uuid} is still canceling what is booked inside it. A running server finishes that.`,
      );
      continue;
    }
    const starting = { from: Math.max(closure.start - REACH, clearedAt + 1), to: closure.end };
    const { trainings, classes } = bookingsIn(closure, {
      trainings: (await findAll(reader, trainingsByTime, starting))
        .filter(({ status }) => status !== 'canceled')
        .map(trainingState),
      classes: await findAll(reader, classesByTime, { ...starting, where: { status: 'scheduled' } }),
    });
    for (const booking of [...trainings, ...classes])
      report(`Closure ${uuid} has ${booking.uuid} booked inside it.`);
  }
  for (const uuid of known.values())
    report(`The studio's closed times have ${uuid}, which is not a stored closure.`);
}
