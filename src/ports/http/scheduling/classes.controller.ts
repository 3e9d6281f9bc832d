import { Body, Controller, Delete, Get, Param, Patch, Post, Put, Query, Res } from '@nestjs/common';
import { ApiBody, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { CommandPipeline, QueryPipeline } from '../../../app/pipeline.js';
import { CancelClass } from '../../../app/scheduling/classes/cancel-class.command.js';
import { EditClass } from '../../../app/scheduling/classes/edit-class.command.js';
import { GetClass } from '../../../app/scheduling/classes/get-class.query.js';
import { JoinClass } from '../../../app/scheduling/classes/join-class.command.js';
import { JoinWaitlist } from '../../../app/scheduling/classes/join-waitlist.command.js';
import { LeaveWaitlist } from '../../../app/scheduling/classes/leave-waitlist.command.js';
import { ListClasses } from '../../../app/scheduling/classes/list-classes.query.js';
import { ScheduleClass } from '../../../app/scheduling/classes/schedule-class.command.js';
import type { Actor } from '../../../domain/actor.js';
import { Created, optionalInstant } from '../schema/answers.js';
import { Caller } from '../schema/caller.js';
import { asPreview, DryRunQuery } from '../schema/dry-run.js';
import { FORBIDDEN, IdempotencyKey, Route } from '../schema/route.js';
import { BookingPreviewAnswer, bookingPreviewAnswer } from './booking-preview.dto.js';
import { CancellationPreviewAnswer, cancellationPreviewAnswer } from './cancellation-preview.dto.js';
import { ChangePreviewAnswer, changePreviewAnswer } from './change-preview.dto.js';
import {
  CancelClassQuery,
  ClassesQuery,
  EditClassQuery,
  EditClassRequest,
  JoinClassRequest,
  ScheduleClassRequest,
} from './class-requests.dto.js';
import {
  classAnswer,
  ClassAnswer,
  ClassesAnswer,
  ScheduledClassAnswer,
  WaitlistPreviewAnswer,
} from './class.dto.js';

const NO_CLASS = { 404: ['class-not-found'] };
const OVER = ['class-canceled', 'training-started'];
const NOT_OPEN = [
  ...OVER,
  'attendee-busy',
  'cannot-train-self',
  'not-an-attendee',
  'user-inactive',
  'user-erased',
  'booking-not-open',
];

@ApiTags('Classes')
@Controller('classes')
export class ClassesController {
  constructor(
    private readonly commands: CommandPipeline,
    private readonly queries: QueryPipeline,
  ) {}

  @Post()
  @Route('Schedule a class, once or weekly', {
    status: 201,
    answer: ScheduledClassAnswer,
    refusals: {
      ...FORBIDDEN,
      400: ['time-in-past', 'trainer-required'],
      404: ['trainer-not-found', 'class-type-not-found', 'room-not-found'],
      409: ['hour-not-available', 'room-not-available', 'class-type-retired'],
    },
  })
  scheduleClass(@Caller() actor: Actor, @Body() form: ScheduleClassRequest): Promise<ScheduledClassAnswer> {
    return this.commands.execute(new ScheduleClass(actor, form));
  }

  @Get()
  @Route('List classes', {
    answer: ClassesAnswer,
    description: "By time, and by default from 24 hours ago on. Dates are in the studio's zone.",
    refusals: { 400: ['date-from-after-date-to'] },
  })
  async listClasses(@Caller() actor: Actor, @Query() filter: ClassesQuery): Promise<ClassesAnswer> {
    const { items, nextCursor } = await this.queries.execute(new ListClasses(actor, filter));
    return { classes: items.map(classAnswer), nextCursor };
  }

  @Get(':uuid')
  @Route('One class', { answer: ClassAnswer, refusals: NO_CLASS })
  async getClass(@Caller() actor: Actor, @Param('uuid') uuid: string): Promise<ClassAnswer> {
    return classAnswer(await this.queries.execute(new GetClass(actor, uuid)));
  }

  @Patch(':uuid')
  @Route('Change a class, for one date or from that date on', {
    description:
      'Seats and the waitlist stay, and each person gets one mail. Someone who is busy at the new time loses the seat, as if the studio had canceled it. All dates change or none, with at most 500 seats.',
    preview: ChangePreviewAnswer,
    refusals: {
      ...FORBIDDEN,
      400: ['time-in-past'],
      404: ['class-not-found', 'trainer-not-found', 'room-not-found'],
      409: [...OVER, 'capacity-below-seats', 'hour-not-available', 'room-not-available', 'cannot-train-self'],
    },
  })
  async editClass(
    @Caller() actor: Actor,
    @Param('uuid') uuid: string,
    @Body() changes: EditClassRequest,
    @Query() options: EditClassQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<ChangePreviewAnswer | undefined> {
    const preview = await this.commands.execute(new EditClass(actor, uuid, changes, options));
    return preview && asPreview(reply, changePreviewAnswer(preview));
  }

  @Delete(':uuid')
  @Route('Cancel a class', {
    description: 'Every seat is refunded as a cancellation by the studio, and the waitlist is closed.',
    preview: CancellationPreviewAnswer,
    refusals: { ...FORBIDDEN, ...NO_CLASS, 409: OVER },
  })
  async cancelClass(
    @Caller() actor: Actor,
    @Param('uuid') uuid: string,
    @Query() options: CancelClassQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<CancellationPreviewAnswer | undefined> {
    const preview = await this.commands.execute(new CancelClass(actor, uuid, options));
    return preview && asPreview(reply, cancellationPreviewAnswer(preview));
  }

  @Post(':uuid/seats')
  @Route('Take a seat', {
    status: 201,
    answer: Created,
    preview: BookingPreviewAnswer,
    description:
      "The answer is the seat's training: cancel that to leave. Staff can add a walk-in until a day after the class.",
    refusals: {
      ...FORBIDDEN,
      404: ['class-not-found', 'user-not-found'],
      409: [...NOT_OPEN, 'class-full', 'insufficient-balance', 'weekly-limit'],
      422: ['idempotency-key-reused'],
    },
  })
  @ApiBody({ type: JoinClassRequest, required: false })
  async joinClass(
    @Caller() actor: Actor,
    @Param('uuid') uuid: string,
    @Body() { userUuid }: JoinClassRequest,
    @Query() { dryRun }: DryRunQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
    @IdempotencyKey() key?: string,
  ): Promise<Created | BookingPreviewAnswer> {
    const { preview, ...seat } = await this.commands.execute(
      new JoinClass(actor, uuid, userUuid, key, dryRun),
    );
    return preview ? asPreview(reply, bookingPreviewAnswer(preview)) : seat;
  }

  @Put(':uuid/waitlist')
  @Route('Wait for a seat in a full class', {
    description: 'A seat that frees in time is booked and paid for by itself.',
    preview: WaitlistPreviewAnswer,
    refusals: { ...FORBIDDEN, ...NO_CLASS, 400: ['waitlist-full'], 409: [...NOT_OPEN, 'class-not-full'] },
  })
  async joinWaitlist(
    @Caller() actor: Actor,
    @Param('uuid') uuid: string,
    @Query() { dryRun }: DryRunQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<WaitlistPreviewAnswer | undefined> {
    const preview = await this.commands.execute(new JoinWaitlist(actor, uuid, dryRun));
    return preview && asPreview(reply, { ...preview, autoBookUntil: optionalInstant(preview.autoBookUntil) });
  }

  @Delete(':uuid/waitlist')
  @Route('Leave the waitlist', { refusals: NO_CLASS })
  leaveWaitlist(@Caller() actor: Actor, @Param('uuid') uuid: string): Promise<void> {
    return this.commands.execute(new LeaveWaitlist(actor, uuid));
  }
}
