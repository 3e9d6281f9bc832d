import { Body, Controller, Delete, Get, Param, Post, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { CommandPipeline, QueryPipeline } from '../../../app/pipeline.js';
import { CloseStudio } from '../../../app/scheduling/closures/close-studio.command.js';
import { ListClosures } from '../../../app/scheduling/closures/list-closures.query.js';
import { RemoveClosure } from '../../../app/scheduling/closures/remove-closure.command.js';
import type { Actor } from '../../../domain/actor.js';
import { Created } from '../schema/answers.js';
import { Caller } from '../schema/caller.js';
import { asPreview, DryRunQuery } from '../schema/dry-run.js';
import { RangePageQuery } from '../schema/paging.js';
import { FORBIDDEN, Route } from '../schema/route.js';
import { CancellationPreviewAnswer, cancellationPreviewAnswer } from './cancellation-preview.dto.js';
import { CloseStudioRequest, closureAnswer, ClosuresAnswer } from './closures.dto.js';

@ApiTags('Timetable')
@Controller('closures')
export class ClosuresController {
  constructor(
    private readonly commands: CommandPipeline,
    private readonly queries: QueryPipeline,
  ) {}

  @Get()
  @Route('List the times at which the studio is closed', {
    answer: ClosuresAnswer,
    description: 'By default, those that have not ended yet.',
    refusals: { 400: ['date-from-after-date-to'] },
  })
  async listClosures(@Query() filter: RangePageQuery): Promise<ClosuresAnswer> {
    const { items, nextCursor } = await this.queries.execute(new ListClosures(filter));
    return { closures: items.map(closureAnswer), nextCursor };
  }

  @Post()
  @Route('Close the studio', {
    status: 201,
    answer: Created,
    preview: CancellationPreviewAnswer,
    description:
      'Once it has answered, nothing is booked in that time. A dry run lists what is in the way, with or without `cancelTrainings`.',
    refusals: {
      ...FORBIDDEN,
      400: ['date-from-after-date-to', 'time-in-past'],
      409: ['training-scheduled', 'too-many-closures'],
    },
  })
  async closeStudio(
    @Caller() actor: Actor,
    @Body() request: CloseStudioRequest,
    @Query() { dryRun }: DryRunQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Created | CancellationPreviewAnswer> {
    const { preview, ...added } = await this.commands.execute(new CloseStudio(actor, request, dryRun));
    return preview ? asPreview(reply, cancellationPreviewAnswer(preview)) : added;
  }

  @Delete(':uuid')
  @Route('Remove a closure', {
    description:
      'What it canceled stays canceled. Timetable dates that it had kept from being made are made.',
    refusals: { ...FORBIDDEN, 404: ['closure-not-found'] },
  })
  removeClosure(@Caller() actor: Actor, @Param('uuid') uuid: string): Promise<void> {
    return this.commands.execute(new RemoveClosure(actor, uuid));
  }
}
