import { Injectable } from '@nestjs/common';
import { mapPage, type Page, type ValidPageRequest } from '../../../app/paging.js';
import { CalendarReadModel, type Trainer } from '../../../app/scheduling/calendar/calendar.read-model.js';
import { StudioReadModel } from '../../../app/studio/studio.read-model.js';
import { notFound } from '../../../domain/errors.js';
import type { TrainerHours } from '../../../domain/scheduling/calendar/availability.js';
import {
  type CalendarEntries,
  type CalendarOwner,
  personCalendar,
  REACH,
} from '../../../domain/scheduling/calendar/calendar.js';
import { emptySchedule, type ScheduleState } from '../../../domain/scheduling/calendar/schedule.js';
import type { TimeOffState } from '../../../domain/scheduling/time-off/time-off.js';
import { DAY } from '../../../domain/time/durations.js';
import { overlap, type Span, widen } from '../../../domain/time/span.js';
import { decodeCursor, findPage, pageOf } from '../cursor.js';
import { findTrainerUuids, usersByName, userStanding } from '../identity/users.table.js';
import { findAll, getRow, getRows, positionOf, scan } from '../reading.js';
import { Store } from '../store.js';
import {
  calendarDayId,
  calendarPages,
  findTimeOff,
  joinDays,
  schedulesTable,
  timeOffByEnd,
  timeOffNear,
} from './calendar.table.js';
import { roomDaysTable } from './rooms.table.js';

@Injectable()
export class StoreCalendarReadModel extends CalendarReadModel {
  constructor(
    private readonly store: Store,
    private readonly studio: StudioReadModel,
  ) {
    super();
  }

  async trainers(request: ValidPageRequest): Promise<Page<Trainer>> {
    const page = await findPage(
      this.store,
      usersByName,
      [{ where: { isTrainer: true, active: true } }],
      request,
    );
    const [schedules, studio] = await Promise.all([
      getRows(
        this.store,
        schedulesTable,
        page.items.map(({ uuid }) => uuid),
      ),
      this.studio.settings(),
    ]);
    return mapPage(page, ({ uuid, displayName }) => ({
      uuid,
      displayName,
      timeZone: (schedules.get(uuid) ?? studio).timeZone,
    }));
  }

  trainerUuids(limit: number): Promise<string[]> {
    return findTrainerUuids(this.store, limit);
  }

  async schedule(trainerUuid: string): Promise<ScheduleState> {
    const [person, schedule] = await Promise.all([
      getRow(this.store, userStanding, trainerUuid),
      getRow(this.store, schedulesTable, trainerUuid),
    ]);
    if (!person?.active || !person.isTrainer) throw notFound('trainer');
    return schedule ?? emptySchedule(trainerUuid, (await this.studio.settings()).timeZone);
  }

  async entries({ kind, uuid }: CalendarOwner, span: Span): Promise<CalendarEntries> {
    const { start, end } = widen(span, REACH);
    const days = { from: calendarDayId(uuid, start), to: calendarDayId(uuid, end + DAY) };
    return joinDays(
      await (kind === 'room'
        ? findAll(this.store, roomDaysTable.byKey, days)
        : findAll(this.store, calendarPages.byKey, days)),
    );
  }

  async hours(schedule: ScheduleState, span: Span): Promise<TrainerHours> {
    const [calendar, timeOff] = await Promise.all([
      this.entries(personCalendar(schedule.trainerUuid), span),
      findTimeOff(this.store, schedule.trainerUuid, widen(span, REACH)),
    ]);
    return { schedule, calendar, timeOff };
  }

  async timeOff(
    trainerUuid: string,
    span: Span,
    { limit, cursor }: ValidPageRequest,
  ): Promise<Page<TimeOffState>> {
    const after =
      cursor === undefined ? undefined : (decodeCursor(cursor, ['instant', 'text']) as [number, string]);
    const found: TimeOffState[] = [];
    for await (const timeOff of scan(this.store, timeOffByEnd, {
      ...timeOffNear(trainerUuid, span),
      after,
    })) {
      if (overlap(timeOff, span) && found.push(timeOff) > limit) break;
    }
    return pageOf(found, limit, (timeOff) => positionOf(timeOffByEnd, timeOff));
  }
}
