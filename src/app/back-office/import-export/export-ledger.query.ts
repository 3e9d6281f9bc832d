import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { type Actor, assertSelfOrAdmin, isAdmin } from '../../../domain/actor.js';
import { notFound } from '../../../domain/errors.js';
import { type Range, spanOf } from '../../../domain/time/range.js';
import type { Span } from '../../../domain/time/span.js';
import { TimeZone } from '../../../domain/time/time-zone.js';
import { CreditsReadModel } from '../../billing/credits/credits.read-model.js';
import { Clock } from '../../clock.js';
import { StudioReadModel } from '../../studio/studio.read-model.js';
import { type CsvExport, type CsvRow, localTime, offsetAt } from './csv-export.js';
import { ExportsReadModel } from './exports.read-model.js';

const HEADINGS = [
  'time',
  'utc offset',
  'name',
  'email',
  'amount',
  'balance',
  'reason',
  'by',
  'note',
  'training uuid',
  'order uuid',
];

export interface LedgerFilter extends Range {
  readonly userUuid?: string;
}

/** Everyone's ledger for an admin, and their own for anyone else. */
export class ExportLedger extends Query<CsvExport> {
  constructor(
    readonly actor: Actor,
    readonly filter: LedgerFilter,
  ) {
    super();
  }
}

@QueryHandler(ExportLedger)
export class ExportLedgerHandler implements IQueryHandler<ExportLedger> {
  constructor(
    private readonly exports: ExportsReadModel,
    private readonly credits: CreditsReadModel,
    private readonly studio: StudioReadModel,
    private readonly clock: Clock,
  ) {}

  async execute({ actor, filter }: ExportLedger): Promise<CsvExport> {
    const userUuid = filter.userUuid ?? (isAdmin(actor) ? undefined : actor.uuid);
    if (userUuid !== undefined) {
      assertSelfOrAdmin(actor, userUuid, 'error.forbidden.seeOthersCredits');
      if (!(await this.credits.account(userUuid))) throw notFound('user');
    }
    const zone = TimeZone.named((await this.studio.settings()).timeZone);
    return { headings: HEADINGS, batches: this.#batches(userUuid, spanOf(filter, zone), zone) };
  }

  async *#batches(
    userUuid: string | undefined,
    { start, end }: Span,
    zone: TimeZone,
  ): AsyncIterable<CsvRow[]> {
    for await (const lines of this.exports.statements(userUuid, this.clock.now())) {
      yield lines
        .filter(({ at }) => start <= at && at < end)
        .map((line) => [
          localTime(line.at, zone),
          `UTC${offsetAt(line.at, zone)}`,
          line.name,
          line.email,
          line.amount,
          line.balance,
          line.reason,
          line.by,
          line.note,
          line.trainingUuid,
          line.orderUuid,
        ]);
    }
  }
}
