import { Controller, Get, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import type { CsvExport } from '../../../app/back-office/import-export/csv-export.js';
import { ExportLedger } from '../../../app/back-office/import-export/export-ledger.query.js';
import { ExportMembers } from '../../../app/back-office/import-export/export-members.query.js';
import { ExportOrders } from '../../../app/back-office/import-export/export-orders.query.js';
import { ExportTrainings } from '../../../app/back-office/import-export/export-trainings.query.js';
import { Log } from '../../../app/log.js';
import { QueryPipeline } from '../../../app/pipeline.js';
import type { Actor } from '../../../domain/actor.js';
import { csvOf } from '../../csv.js';
import { Caller } from '../schema/caller.js';
import { ABOUT_A_PERSON, FORBIDDEN, Route } from '../schema/route.js';
import {
  LedgerExportQuery,
  MembersExportQuery,
  nameWithDates,
  OrdersExportQuery,
  TrainingsExportQuery,
} from './exports.dto.js';

const REVERSED = { 400: ['date-from-after-date-to'] };

@ApiTags('Import and export')
@Controller('exports')
export class ExportsController {
  constructor(
    private readonly queries: QueryPipeline,
    private readonly log: Log,
  ) {}

  @Get('members.csv')
  @Route('Export people, in the form that an import reads', { media: 'text/csv', refusals: FORBIDDEN })
  async exportMembers(
    @Caller() actor: Actor,
    @Query() filter: MembersExportQuery,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await this.#send(reply, 'members', await this.queries.execute(new ExportMembers(actor, filter)));
  }

  @Get('trainings.csv')
  @Route('Export trainings', {
    media: 'text/csv',
    description:
      'Those that the caller may see, by time. Unlike the list, with no `from` it starts at the very first.',
    refusals: REVERSED,
  })
  async exportTrainings(
    @Caller() actor: Actor,
    @Query() filter: TrainingsExportQuery,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await this.#send(reply, 'trainings', await this.queries.execute(new ExportTrainings(actor, filter)));
  }

  @Get('ledger.csv')
  @Route('Export the changes of balances', {
    media: 'text/csv',
    description: "Everyone's for an admin, and their own for anyone else: person by person, oldest first.",
    refusals: { ...REVERSED, ...ABOUT_A_PERSON },
  })
  async exportLedger(
    @Caller() actor: Actor,
    @Query() filter: LedgerExportQuery,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await this.#send(reply, 'ledger', await this.queries.execute(new ExportLedger(actor, filter)));
  }

  @Get('orders.csv')
  @Route('Export payments and refunds, for the accountant', {
    media: 'text/csv',
    description:
      'A row for each movement of money, oldest first. Amounts are in major units, and negative for money that left.',
    refusals: { ...REVERSED, ...FORBIDDEN },
  })
  async exportOrders(
    @Caller() actor: Actor,
    @Query() range: OrdersExportQuery,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await this.#send(
      reply,
      nameWithDates('orders', range),
      await this.queries.execute(new ExportOrders(actor, range)),
    );
  }

  /** A failure on the way breaks the connection, so that half a file never passes for a whole one. */
  async #send(reply: FastifyReply, name: string, sheet: CsvExport): Promise<void> {
    const csv = await csvOf(sheet);
    csv.on('error', (error) => this.log.error({ requestId: reply.request.id, err: error }, 'export failed'));
    // Fastify would read a stream to its end to answer HEAD.
    reply.raw.on('close', () => csv.destroy());
    void reply
      .type('text/csv; charset=utf-8')
      .header('content-disposition', `attachment; filename="${name}.csv"`)
      .send(csv);
  }
}
