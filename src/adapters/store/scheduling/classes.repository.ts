import { SYSTEM } from '../../../domain/actor.js';
import { notFound } from '../../../domain/errors.js';
import { personCalendar, roomCalendar } from '../../../domain/scheduling/calendar/calendar.js';
import type { ClassRepository } from '../../../domain/scheduling/group-class/class-repository.js';
import { GroupClass } from '../../../domain/scheduling/group-class/group-class.js';
import type { ClassState } from '../../../domain/scheduling/group-class/state.js';
import { hasStarted } from '../../../domain/scheduling/training/cancel-balance.js';
import type { Instant } from '../../../domain/time/instant.js';
import type { Span } from '../../../domain/time/span.js';
import type { ChangeSet } from '../change-set.js';
import { eventsNewestFirst } from '../events.table.js';
import { findAll, scan } from '../reading.js';
import type { StoreReader } from '../store.js';
import { guardCalendar } from './calendar-guard.js';
import { classesByTime, classesTable } from './classes.table.js';
import { timetableTable } from './timetable.table.js';

/** More than a daily class has, from years back to the furthest booking horizon. */
const MAX_DATES = 5000;

export class StoredClasses implements ClassRepository {
  constructor(private readonly changes: ChangeSet) {}

  add(groupClass: GroupClass): void {
    this.changes.put(classesTable, groupClass.state);
    for (const event of groupClass.events) {
      // It is in the history of the person passed over, who is not to learn which classmate left.
      this.changes.record([event], event.type === 'waitlist.passed-over' ? SYSTEM : undefined);
    }
  }

  async get(uuid: string): Promise<ClassState> {
    const row = await this.changes.read(classesTable, uuid);
    if (!row) throw notFound('class');
    return row;
  }

  async update<T>(uuid: string, change: (groupClass: GroupClass) => T | Promise<T>): Promise<T> {
    const groupClass = GroupClass.restore(await this.get(uuid));
    const result = await change(groupClass);
    this.add(groupClass);
    return result;
  }

  async scheduled(
    trainerUuid: string,
    { start: from, end: to }: Span,
    limit?: number,
  ): Promise<ClassState[]> {
    await guardCalendar(this.changes, personCalendar(trainerUuid));
    return findAll(this.changes.reader, classesByTime, {
      where: { trainerUuid, status: 'scheduled' },
      from,
      to,
      limit,
    });
  }

  async updateAll<T>(uuids: readonly string[], change: (classes: GroupClass[]) => Promise<T>): Promise<T> {
    const classes = await Promise.all(uuids.map(async (uuid) => GroupClass.restore(await this.get(uuid))));
    const result = await change(classes);
    for (const groupClass of classes) this.add(groupClass);
    return result;
  }

  async following(first: ClassState): Promise<ClassState[]> {
    const { seriesUuid, time: from } = first;
    if (seriesUuid === undefined) return first.status === 'scheduled' ? [first] : [];
    // Whatever adds a date changes its timetable entry, so with that read first, none can be missed.
    await this.changes.read(timetableTable, seriesUuid);
    // The dates may have different trainers, so it is their own versions that the commit depends on.
    const found = await this.changes.find(classesByTime, {
      where: { seriesUuid, status: 'scheduled' },
      from,
      limit: MAX_DATES,
    });
    return [
      ...found.filter(({ uuid }) => uuid === first.uuid),
      ...found.filter(({ uuid }) => uuid !== first.uuid),
    ];
  }

  ofSeries(seriesUuid: string, from?: Instant): Promise<ClassState[]> {
    return findAll(this.changes.reader, classesByTime, { where: { seriesUuid }, from });
  }

  async upcomingIn(roomUuid: string): Promise<ClassState[]> {
    await guardCalendar(this.changes, roomCalendar(roomUuid));
    return findAll(this.changes.reader, classesByTime, {
      where: { roomUuid, status: 'scheduled' },
      from: this.changes.now + 1,
    });
  }

  async awaitedBy(userUuid: string): Promise<string[]> {
    await guardCalendar(this.changes, personCalendar(userUuid));
    const joined = await waitlistsJoinedBy(this.changes.reader, userUuid);
    const classes = await this.changes.readUnchecked(classesTable, joined);
    return classes.flatMap((row) => (row && !hasStarted(row, this.changes.now) ? row.uuid : []));
  }
}

/** No index leads from a person to a waitlist, but their events do. */
export async function waitlistsJoinedBy(reader: StoreReader, userUuid: string): Promise<string[]> {
  const joined = new Set<string>();
  for await (const { type, classUuid } of scan(reader, eventsNewestFirst, { where: { userUuid } })) {
    if (type === 'waitlist.joined' && classUuid) joined.add(classUuid);
  }
  return [...joined];
}
