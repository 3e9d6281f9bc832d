import { Body, Controller, Delete, Param, Post, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { CommandPipeline } from '../../../app/pipeline.js';
import { BookSeries } from '../../../app/scheduling/trainings/book-series.command.js';
import { CancelSeries } from '../../../app/scheduling/trainings/cancel-series.command.js';
import type { Actor } from '../../../domain/actor.js';
import { Caller } from '../schema/caller.js';
import { asPreview, DryRunQuery } from '../schema/dry-run.js';
import { FORBIDDEN, IdempotencyKey, Route } from '../schema/route.js';
import { BookingPreviewAnswer, bookingPreviewAnswer } from './booking-preview.dto.js';
import { CancellationPreviewAnswer, cancellationPreviewAnswer } from './cancellation-preview.dto.js';
import { BookedSeriesAnswer, BookSeriesRequest, CancelSeriesQuery } from './series.dto.js';
import { BOOKING_REFUSALS } from './trainings.controller.js';

@ApiTags('Trainings')
@Controller('series')
export class SeriesController {
  constructor(private readonly commands: CommandPipeline) {}

  @Post()
  @Route('Book the same time every week', {
    status: 201,
    answer: BookedSeriesAnswer,
    preview: BookingPreviewAnswer,
    description: "By the wall clock in the trainer's zone. Only staff may pass the booking horizon.",
    refusals: BOOKING_REFUSALS,
  })
  async bookSeries(
    @Caller() actor: Actor,
    @Body() form: BookSeriesRequest,
    @Query() { dryRun }: DryRunQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
    @IdempotencyKey() key?: string,
  ): Promise<BookedSeriesAnswer | BookingPreviewAnswer> {
    const { preview, ...booked } = await this.commands.execute(new BookSeries(actor, form, key, dryRun));
    return preview ? asPreview(reply, bookingPreviewAnswer(preview)) : booked;
  }

  @Delete(':uuid')
  @Route('Cancel the trainings of a series that are still to come', {
    preview: CancellationPreviewAnswer,
    refusals: { ...FORBIDDEN, 404: ['series-not-found'], 409: ['training-already-canceled'] },
  })
  async cancelSeries(
    @Caller() actor: Actor,
    @Param('uuid') uuid: string,
    @Query() { dryRun, ...options }: CancelSeriesQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<CancellationPreviewAnswer | undefined> {
    const preview = await this.commands.execute(new CancelSeries(actor, uuid, options, dryRun));
    return preview && asPreview(reply, cancellationPreviewAnswer(preview));
  }
}
