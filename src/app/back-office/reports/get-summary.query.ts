import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import { Activity } from '../../../domain/back-office/report/activity.js';
import { type CreditFigures, CreditFlow } from '../../../domain/back-office/report/credit-flow.js';
import { openTime } from '../../../domain/back-office/report/open-time.js';
import { reportedSpan } from '../../../domain/back-office/report/reported-span.js';
import type { Instant } from '../../../domain/time/instant.js';
import type { Range } from '../../../domain/time/range.js';
import { overlap, type Span } from '../../../domain/time/span.js';
import { TimeZone } from '../../../domain/time/time-zone.js';
import { Clock } from '../../clock.js';
import { StudioReadModel } from '../../studio/studio.read-model.js';
import { type ReportRecords, ReportsReadModel } from './reports.read-model.js';

interface TrainerActivity {
  readonly trainerUuid: string;
  readonly name: string;
  readonly activity: Activity;
}

export interface Summary {
  readonly span: Span;
  readonly timeZone: string;
  readonly total: Activity;
  readonly trainers: readonly TrainerActivity[];
  readonly credits: CreditFigures;
}

export class GetSummary extends Query<Summary> {
  constructor(
    readonly actor: Actor,
    readonly range: Range,
  ) {
    super();
  }
}

@QueryHandler(GetSummary)
export class GetSummaryHandler implements IQueryHandler<GetSummary> {
  constructor(
    private readonly reports: ReportsReadModel,
    private readonly studio: StudioReadModel,
    private readonly clock: Clock,
  ) {}

  async execute({ actor, range }: GetSummary): Promise<Summary> {
    assertAdmin(actor, 'error.forbidden.readReports');
    const { timeZone } = await this.studio.settings();
    const now = this.clock.now();
    const span = reportedSpan(range, TimeZone.named(timeZone), now);
    return await this.reports.about(span, timeZone, async (records) => ({
      span,
      timeZone,
      ...(await addUp(records, span, now)),
    }));
  }
}

async function addUp(
  records: ReportRecords,
  span: Span,
  now: Instant,
): Promise<Omit<Summary, 'span' | 'timeZone'>> {
  const total = new Activity();
  const credits = new CreditFlow(span, now);
  const byTrainer = new Map<string, Activity>();
  const tally = (trainerUuid: string, count: (activity: Activity) => void): void => {
    const activity = byTrainer.get(trainerUuid) ?? new Activity();
    byTrainer.set(trainerUuid, activity);
    count(activity);
    count(total);
  };

  for await (const batch of records.trainings()) {
    for (const training of batch) tally(training.trainerUuid, (activity) => activity.countTraining(training));
  }
  for await (const batch of records.classes()) {
    for (const groupClass of batch)
      tally(groupClass.trainerUuid, (activity) => activity.countClass(groupClass));
  }
  for await (const batch of records.accounts()) {
    for (const account of batch) credits.countAccount(account);
  }
  for await (const batch of records.ledger()) {
    for (const entry of batch) {
      credits.countEntry(entry);
      if (entry.trainerUuid) tally(entry.trainerUuid, (activity) => activity.countCredits(entry));
    }
  }
  for await (const { trainerUuid, hours, tenure } of records.trainers([...byTrainer.keys()])) {
    if (!tenure.some((part) => overlap(part, span))) continue;
    const open = openTime(hours, tenure, span);
    tally(trainerUuid, (activity) => activity.countOpenTime(open));
  }

  const nameOf = await records.names(byTrainer.keys());
  const trainers = [...byTrainer]
    .map(([trainerUuid, activity]) => ({ trainerUuid, name: nameOf(trainerUuid), activity }))
    .sort((a, b) => a.name.localeCompare(b.name, 'en') || a.trainerUuid.localeCompare(b.trainerUuid, 'en'));
  return { total, trainers, credits: credits.figures };
}
