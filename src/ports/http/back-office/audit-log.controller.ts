import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { GetAuditLog } from '../../../app/back-office/audit/get-audit-log.query.js';
import { QueryPipeline } from '../../../app/pipeline.js';
import type { Actor } from '../../../domain/actor.js';
import { Caller } from '../schema/caller.js';
import { FORBIDDEN, Route } from '../schema/route.js';
import { auditEventAnswer, AuditLogAnswer, AuditLogQuery } from './audit-log.dto.js';

@ApiTags('Reports')
@Controller('audit-log')
export class AuditLogController {
  constructor(private readonly queries: QueryPipeline) {}

  @Get()
  @Route('Who did what, and when', {
    answer: AuditLogAnswer,
    description: "For admins. With `trainingUuid`, also for that training's attendee and trainer.",
    refusals: { ...FORBIDDEN, 400: ['date-from-after-date-to'], 404: ['training-not-found'] },
  })
  async getAuditLog(@Caller() actor: Actor, @Query() filter: AuditLogQuery): Promise<AuditLogAnswer> {
    const { items, nextCursor } = await this.queries.execute(new GetAuditLog(actor, filter));
    return { events: items.map(auditEventAnswer), nextCursor };
  }
}
