import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { GetRevenue } from '../../../app/back-office/reports/get-revenue.query.js';
import { GetSummary } from '../../../app/back-office/reports/get-summary.query.js';
import { QueryPipeline } from '../../../app/pipeline.js';
import type { Actor } from '../../../domain/actor.js';
import { MAX_REPORT_DAYS } from '../../../domain/back-office/report/reported-span.js';
import { Caller } from '../schema/caller.js';
import { FORBIDDEN, Route } from '../schema/route.js';
import { RevenueAnswer, RevenueQuery } from './revenue.dto.js';
import { SummaryAnswer, summaryAnswer, SummaryQuery } from './summary.dto.js';

@ApiTags('Reports')
@Controller('reports')
export class ReportsController {
  constructor(private readonly queries: QueryPipeline) {}

  @Get('summary')
  @Route('Hours, attendance, classes and credits, per trainer and in total', {
    answer: SummaryAnswer,
    description: `For up to ${MAX_REPORT_DAYS} days, and by default for this month. An end that is left out is that of the other end's month.`,
    refusals: { ...FORBIDDEN, 400: ['date-from-after-date-to'] },
  })
  async getSummary(@Caller() actor: Actor, @Query() range: SummaryQuery): Promise<SummaryAnswer> {
    return summaryAnswer(await this.queries.execute(new GetSummary(actor, range)));
  }

  @Get('revenue')
  @Route('Payments, refunds and tax, by product, method, month and day', {
    answer: RevenueAnswer,
    description:
      "Money counts on the day on which it moved, in the studio's zone. An end that is left out is open.",
    refusals: { ...FORBIDDEN, 400: ['date-from-after-date-to'] },
  })
  getRevenue(@Caller() actor: Actor, @Query() range: RevenueQuery): Promise<RevenueAnswer> {
    return this.queries.execute(new GetRevenue(actor, range));
  }
}
