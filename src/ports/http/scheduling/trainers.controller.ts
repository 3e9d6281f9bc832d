import { Body, Controller, Delete, Get, Param, Post, Put, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { CommandPipeline, QueryPipeline } from '../../../app/pipeline.js';
import { GetSchedule } from '../../../app/scheduling/calendar/get-schedule.query.js';
import { ListTrainers } from '../../../app/scheduling/calendar/list-trainers.query.js';
import { SetSchedule } from '../../../app/scheduling/calendar/set-schedule.command.js';
import { ListTimeOff } from '../../../app/scheduling/time-off/list-time-off.query.js';
import { RemoveTimeOff } from '../../../app/scheduling/time-off/remove-time-off.command.js';
import { TakeTimeOff } from '../../../app/scheduling/time-off/take-time-off.command.js';
import { FindSlots } from '../../../app/scheduling/trainings/find-slots.query.js';
import type { Actor } from '../../../domain/actor.js';
import { formatInstant } from '../../../domain/time/instant.js';
import { Created } from '../schema/answers.js';
import { Caller } from '../schema/caller.js';
import { asPreview, DryRunQuery } from '../schema/dry-run.js';
import { PageQuery, RangePageQuery } from '../schema/paging.js';
import { FORBIDDEN, Route } from '../schema/route.js';
import { CancellationPreviewAnswer, cancellationPreviewAnswer } from './cancellation-preview.dto.js';
import {
  ScheduleDto,
  SlotsAnswer,
  SlotsQuery,
  TakeTimeOffRequest,
  TimeOffListAnswer,
  TrainersAnswer,
} from './trainers.dto.js';

const NO_TRAINER = { 404: ['trainer-not-found'] };
const REVERSED = { 400: ['date-from-after-date-to'] };

@ApiTags('Hours')
@Controller('trainers')
export class TrainersController {
  constructor(
    private readonly commands: CommandPipeline,
    private readonly queries: QueryPipeline,
  ) {}

  @Get()
  @Route('List the active trainers', { answer: TrainersAnswer })
  async listTrainers(@Query() page: PageQuery): Promise<TrainersAnswer> {
    const { items, nextCursor } = await this.queries.execute(new ListTrainers(page));
    return { trainers: items, nextCursor };
  }

  @Get(':uuid/schedule')
  @Route("A trainer's weekly hours", { answer: ScheduleDto, refusals: NO_TRAINER })
  async getSchedule(@Param('uuid') uuid: string): Promise<ScheduleDto> {
    const { timeZone, slotStepMinutes, weeklyHours } = await this.queries.execute(new GetSchedule(uuid));
    return { timeZone, slotStepMinutes, weeklyHours };
  }

  @Put(':uuid/schedule')
  @Route("Replace a trainer's weekly hours", {
    description: 'Bookings stay where they are.',
    refusals: { ...FORBIDDEN, ...NO_TRAINER },
  })
  setSchedule(@Caller() actor: Actor, @Param('uuid') uuid: string, @Body() plan: ScheduleDto): Promise<void> {
    return this.commands.execute(new SetSchedule(actor, uuid, plan));
  }

  @Get(':uuid/time-off')
  @Route("List a trainer's time off", {
    answer: TimeOffListAnswer,
    description: 'By default, what has not ended yet.',
    refusals: { ...FORBIDDEN, ...NO_TRAINER, ...REVERSED },
  })
  async listTimeOff(
    @Caller() actor: Actor,
    @Param('uuid') uuid: string,
    @Query() filter: RangePageQuery,
  ): Promise<TimeOffListAnswer> {
    const { items, nextCursor } = await this.queries.execute(new ListTimeOff(actor, uuid, filter));
    const timeOff = items.map((item) => ({
      uuid: item.uuid,
      from: formatInstant(item.start),
      to: formatInstant(item.end),
    }));
    return { timeOff, nextCursor };
  }

  @Post(':uuid/time-off')
  @Route('Take time off', {
    status: 201,
    answer: Created,
    preview: CancellationPreviewAnswer,
    description: 'A dry run lists what is in the way, with or without `cancelTrainings`.',
    refusals: {
      ...FORBIDDEN,
      ...NO_TRAINER,
      400: ['date-from-after-date-to', 'time-in-past'],
      409: ['training-scheduled'],
    },
  })
  async takeTimeOff(
    @Caller() actor: Actor,
    @Param('uuid') uuid: string,
    @Body() request: TakeTimeOffRequest,
    @Query() { dryRun }: DryRunQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Created | CancellationPreviewAnswer> {
    const { preview, ...taken } = await this.commands.execute(new TakeTimeOff(actor, uuid, request, dryRun));
    return preview ? asPreview(reply, cancellationPreviewAnswer(preview)) : taken;
  }

  @Delete(':uuid/time-off/:timeOffUuid')
  @Route('Remove time off', { refusals: { ...FORBIDDEN, 404: ['time-off-not-found'] } })
  removeTimeOff(
    @Caller() actor: Actor,
    @Param('uuid') uuid: string,
    @Param('timeOffUuid') timeOffUuid: string,
  ): Promise<void> {
    return this.commands.execute(new RemoveTimeOff(actor, uuid, timeOffUuid));
  }

  @Get(':uuid/slots')
  @Route('Find the slots that can be booked', {
    answer: SlotsAnswer,
    description: "Dates are in the trainer's zone. By default a week from now, and at most 92 days.",
    refusals: {
      ...REVERSED,
      404: ['trainer-not-found', 'training-type-not-found', 'training-not-found'],
      409: ['training-type-retired', 'seat-cannot-move'],
    },
  })
  async findSlots(
    @Caller() actor: Actor,
    @Param('uuid') uuid: string,
    @Query() request: SlotsQuery,
  ): Promise<SlotsAnswer> {
    const slots = await this.queries.execute(new FindSlots(actor, uuid, request));
    return {
      slots: slots.map(({ start, end, late }) => ({
        time: formatInstant(start),
        endTime: formatInstant(end),
        late,
      })),
    };
  }
}
