import type { CountedClass, CountedTraining } from '../../../domain/back-office/report/activity.js';
import type { AccountState, LedgerEntry } from '../../../domain/billing/credits/ledger.js';
import type { TrainerHours } from '../../../domain/scheduling/calendar/availability.js';
import type { Span } from '../../../domain/time/span.js';

interface OnACalendar {
  readonly trainerUuid: string;
}

export interface PastOrPresentTrainer extends OnACalendar {
  readonly hours: TrainerHours;
  readonly tenure: readonly Span[];
}

export interface CountedEntry extends Pick<LedgerEntry, 'at' | 'amount' | 'reason'> {
  /** Of the training that it is for, if it is within the report's span. */
  readonly trainerUuid?: string;
}

/** What a report on one span of time is made from. The long lists come in batches, so memory stays level. */
export interface ReportRecords {
  /** Those who have the role, those who left weekly hours behind, and the `known` ones. */
  trainers(known: readonly string[]): AsyncIterable<PastOrPresentTrainer>;
  trainings(): AsyncIterable<readonly (CountedTraining & OnACalendar)[]>;
  classes(): AsyncIterable<readonly (CountedClass & OnACalendar)[]>;
  accounts(): AsyncIterable<readonly AccountState[]>;
  /** From the start of the span until now. */
  ledger(): AsyncIterable<readonly CountedEntry[]>;
  names(uuids: Iterable<string>): Promise<(uuid: string) => string>;
}

export abstract class ReportsReadModel {
  /** All of the records are of one moment, so that the figures agree while people go on booking. */
  abstract about<T>(span: Span, studioZone: string, read: (records: ReportRecords) => Promise<T>): Promise<T>;
}
