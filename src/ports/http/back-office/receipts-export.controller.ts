import { Controller, Get, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { ExportReceipts } from '../../../app/back-office/import-export/export-receipts.query.js';
import { Log } from '../../../app/log.js';
import { QueryPipeline } from '../../../app/pipeline.js';
import type { Actor } from '../../../domain/actor.js';
import type { Bound } from '../../../domain/time/range.js';
import { zipOf } from '../../zip.js';
import { Caller } from '../schema/caller.js';
import { Field } from '../schema/field.js';
import { FROM, TO } from '../schema/paging.js';
import { FORBIDDEN, Route } from '../schema/route.js';
import { nameWithDates } from './exports.dto.js';

class ReceiptsExportQuery {
  @Field.bound(FROM)
  from?: Bound;

  @Field.bound(TO)
  to?: Bound;
}

@ApiTags('Import and export')
@Controller('exports')
export class ReceiptsExportController {
  constructor(
    private readonly queries: QueryPipeline,
    private readonly log: Log,
  ) {}

  @Get('receipts.zip')
  @Route('Export receipts, credit notes and reversals', {
    media: 'application/zip',
    description:
      'A PDF of each document that was issued in the range, and its printable page where the PDF cannot show all of its text.',
    refusals: { ...FORBIDDEN, 400: ['date-from-after-date-to'] },
  })
  async exportReceipts(
    @Caller() actor: Actor,
    @Query() range: ReceiptsExportQuery,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const zip = await zipOf(await this.queries.execute(new ExportReceipts(actor, range)));
    // A failure on the way breaks the connection, so that half a file never passes for a whole one.
    zip.on('error', (error) => this.log.error({ requestId: reply.request.id, err: error }, 'export failed'));
    // Fastify would read a stream to its end to answer HEAD.
    reply.raw.on('close', () => zip.destroy());
    void reply
      .type('application/zip')
      .header('content-disposition', `attachment; filename="${nameWithDates('receipts', range)}.zip"`)
      .send(zip);
  }
}
