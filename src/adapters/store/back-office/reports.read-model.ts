import { Injectable } from '@nestjs/common';
import {
  type CountedEntry,
  type PastOrPresentTrainer,
  type ReportRecords,
  ReportsReadModel,
} from '../../../app/back-office/reports/reports.read-model.js';
import { timeAsTrainer } from '../../../domain/back-office/report/open-time.js';
import type { LedgerEntry } from '../../../domain/billing/credits/ledger.js';
import type { PastEvent } from '../../../domain/events/event.js';
import type { UserEvent } from '../../../domain/identity/events.js';
import { emptySchedule } from '../../../domain/scheduling/calendar/schedule.js';
import { DAY, HOUR } from '../../../domain/time/durations.js';
import { LAST_INSTANT } from '../../../domain/time/instant.js';
import type { Span } from '../../../domain/time/span.js';
import { accountsTable, ledgerByTime } from '../billing/credits.table.js';
import { eventsNewestFirst } from '../events.table.js';
import { namesOf } from '../identity/names.js';
import { usersByEmail } from '../identity/users.table.js';
import { findAll, getRows, scan, scanBatches, yieldingBetween } from '../reading.js';
import {
  calendarDayId,
  calendarDaysTable,
  findTimeOff,
  joinDays,
  schedulesTable,
} from '../scheduling/calendar.table.js';
import { classesByTime } from '../scheduling/classes.table.js';
import { findClosures } from '../scheduling/closures.table.js';
import { countedTrainings, trainingTrainers } from '../scheduling/trainings.table.js';
import { Store, type StoreReader } from '../store.js';

const hoursSetByHand = calendarDaysTable.pick('id', 'openedHours', 'closedHours');

@Injectable()
export class StoreReportsReadModel extends ReportsReadModel {
  constructor(private readonly store: Store) {
    super();
  }

  about<T>(span: Span, studioZone: string, read: (records: ReportRecords) => Promise<T>): Promise<T> {
    const starting = { from: span.start, to: span.end };
    return this.store.snapshot((reader) =>
      read({
        trainers: (known) => yieldingBetween(trainers(reader, known, span, studioZone)),
        trainings: () => yieldingBetween(scanBatches(reader, countedTrainings, starting)),
        classes: () => yieldingBetween(scanBatches(reader, classesByTime, starting)),
        accounts: () => yieldingBetween(scanBatches(reader, accountsTable.byKey)),
        ledger: () => yieldingBetween(ledgerSince(reader, span)),
        names: (uuids) => namesOf(reader, uuids),
      }),
    );
  }
}

async function* trainers(
  reader: StoreReader,
  known: readonly string[],
  span: Span,
  studioZone: string,
): AsyncIterable<PastOrPresentTrainer> {
  const schedules = new Map(known.map((uuid) => [uuid, emptySchedule(uuid, studioZone)]));
  // By address, since the order by name leaves out those who are erased.
  for await (const { uuid } of scan(reader, usersByEmail, { where: { isTrainer: true } })) {
    schedules.set(uuid, emptySchedule(uuid, studioZone));
  }
  for await (const schedule of scan(reader, schedulesTable.byKey))
    schedules.set(schedule.trainerUuid, schedule);

  const closures = await findClosures(reader, span);
  for (const [trainerUuid, schedule] of schedules) {
    const [days, timeOff, history] = await Promise.all([
      findAll(reader, hoursSetByHand.byKey, {
        from: calendarDayId(trainerUuid, span.start - HOUR),
        to: calendarDayId(trainerUuid, Math.min(span.end + DAY, LAST_INSTANT)),
      }),
      findTimeOff(reader, trainerUuid, span),
      findAll(reader, eventsNewestFirst, { where: { userUuid: trainerUuid } }),
    ]);
    const calendar = joinDays(days.map((day) => ({ ...day, reservations: [] })));
    yield {
      trainerUuid,
      hours: { schedule, calendar, timeOff: [...timeOff, ...closures] },
      tenure: timeAsTrainer(history.reverse() as PastEvent<UserEvent>[]),
    };
  }
}

async function* ledgerSince(reader: StoreReader, span: Span): AsyncIterable<CountedEntry[]> {
  for await (const entries of scanBatches(reader, ledgerByTime, { from: span.start })) {
    const trainingOf = ({ at, trainingUuid }: LedgerEntry): string | undefined =>
      at < span.end ? trainingUuid : undefined;
    const trainings = await getRows(
      reader,
      trainingTrainers,
      entries.flatMap((entry) => trainingOf(entry) ?? []),
    );
    yield entries.map((entry) => ({
      at: entry.at,
      amount: entry.amount,
      reason: entry.reason,
      trainerUuid: trainings.get(trainingOf(entry) ?? '')?.trainerUuid,
    }));
  }
}
