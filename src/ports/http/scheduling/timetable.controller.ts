import { Body, Controller, Delete, Get, Param, Patch, Post, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { CommandPipeline, QueryPipeline } from '../../../app/pipeline.js';
import { AddTimetableEntry } from '../../../app/scheduling/timetable/add-timetable-entry.command.js';
import { ChangeTimetableEntry } from '../../../app/scheduling/timetable/change-timetable-entry.command.js';
import { DismissBlockedDate } from '../../../app/scheduling/timetable/dismiss-blocked-date.command.js';
import { ListTimetable } from '../../../app/scheduling/timetable/list-timetable.query.js';
import { RetryBlockedDates } from '../../../app/scheduling/timetable/retry-blocked-dates.command.js';
import type { Actor } from '../../../domain/actor.js';
import { Created } from '../schema/answers.js';
import { Caller } from '../schema/caller.js';
import { asPreview, DryRunQuery } from '../schema/dry-run.js';
import { PageQuery } from '../schema/paging.js';
import { FORBIDDEN, Route } from '../schema/route.js';
import { CancellationPreviewAnswer, cancellationPreviewAnswer } from './cancellation-preview.dto.js';
import {
  AddTimetableEntryRequest,
  ChangeTimetableEntryRequest,
  TimetableAnswer,
  timetableEntryAnswer,
} from './timetable.dto.js';

const NO_ENTRY = { 404: ['timetable-entry-not-found'] };
const TAKEN = ['hour-not-available', 'room-not-available'];

@ApiTags('Timetable')
@Controller('timetable')
export class TimetableController {
  constructor(
    private readonly commands: CommandPipeline,
    private readonly queries: QueryPipeline,
  ) {}

  @Get()
  @Route('List the timetable entries, ended ones too', { answer: TimetableAnswer })
  async listTimetable(@Caller() actor: Actor, @Query() page: PageQuery): Promise<TimetableAnswer> {
    const { items, nextCursor } = await this.queries.execute(new ListTimetable(actor, page));
    return { entries: items.map(timetableEntryAnswer), nextCursor };
  }

  @Post()
  @Route('Put a class on the timetable', {
    status: 201,
    answer: Created,
    description:
      'Its dates are ordinary classes, made at least 12 weeks ahead. To change their time, trainer or room, use `PATCH /classes/{uuid}?following=true`.',
    refusals: {
      ...FORBIDDEN,
      400: ['date-from-after-date-to', 'trainer-required'],
      404: ['class-type-not-found', 'trainer-not-found', 'room-not-found'],
      409: [...TAKEN, 'class-type-retired'],
    },
  })
  addTimetableEntry(@Caller() actor: Actor, @Body() form: AddTimetableEntryRequest): Promise<Created> {
    return this.commands.execute(new AddTimetableEntry(actor, form));
  }

  @Patch(':uuid')
  @Route("Change a timetable entry's weekdays or end", {
    preview: CancellationPreviewAnswer,
    description: 'The classes of dates that go are canceled as the studio.',
    refusals: { ...FORBIDDEN, ...NO_ENTRY, 400: ['date-from-after-date-to'], 409: TAKEN },
  })
  async changeTimetableEntry(
    @Caller() actor: Actor,
    @Param('uuid') uuid: string,
    @Body() changes: ChangeTimetableEntryRequest,
    @Query() { dryRun }: DryRunQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<CancellationPreviewAnswer | undefined> {
    const preview = await this.commands.execute(new ChangeTimetableEntry(actor, uuid, changes, dryRun));
    return preview && asPreview(reply, cancellationPreviewAnswer(preview));
  }

  @Post(':uuid/retry')
  @Route("Try an entry's blocked dates again", {
    description: 'Those that are still blocked stay listed. Spotter also tries them once a day.',
    refusals: { ...FORBIDDEN, ...NO_ENTRY },
  })
  retryBlockedDates(@Caller() actor: Actor, @Param('uuid') uuid: string): Promise<void> {
    return this.commands.execute(new RetryBlockedDates(actor, uuid));
  }

  @Delete(':uuid/blocked/:date')
  @Route('Do without a blocked date', {
    refusals: { ...FORBIDDEN, 404: ['timetable-entry-not-found', 'blocked-date-not-found'] },
  })
  dismissBlockedDate(
    @Caller() actor: Actor,
    @Param('uuid') uuid: string,
    @Param('date') date: string,
  ): Promise<void> {
    return this.commands.execute(new DismissBlockedDate(actor, uuid, date));
  }
}
