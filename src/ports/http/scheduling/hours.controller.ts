import { Body, Controller, Get, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { CommandPipeline, QueryPipeline } from '../../../app/pipeline.js';
import { GetHourGrid } from '../../../app/scheduling/calendar/get-hour-grid.query.js';
import { SetHours } from '../../../app/scheduling/calendar/set-hours.command.js';
import type { Actor } from '../../../domain/actor.js';
import { Caller } from '../schema/caller.js';
import { FORBIDDEN, Route } from '../schema/route.js';
import { CalendarDayAnswer, calendarDayAnswer, HourGridQuery, SetHoursRequest } from './hours.dto.js';

const REFUSALS = {
  ...FORBIDDEN,
  400: ['not-full-hour', 'time-in-past', 'trainer-required'],
  404: ['trainer-not-found'],
};

@ApiTags('Hours')
@Controller('trainer/calendar')
export class HoursController {
  constructor(
    private readonly commands: CommandPipeline,
    private readonly queries: QueryPipeline,
  ) {}

  @Get()
  @Route("A trainer's days, hour by hour", {
    answer: [CalendarDayAnswer],
    refusals: { 400: ['date-from-after-date-to', 'trainer-required'], 404: ['trainer-not-found'] },
  })
  async getHourGrid(@Caller() actor: Actor, @Query() request: HourGridQuery): Promise<CalendarDayAnswer[]> {
    return (await this.queries.execute(new GetHourGrid(actor, request))).map(calendarDayAnswer);
  }

  @Put('make-hour-available')
  @Route('Open single hours: all of them, or none', { refusals: REFUSALS })
  openHours(@Caller() actor: Actor, @Body() request: SetHoursRequest): Promise<void> {
    return this.commands.execute(new SetHours(actor, 'open', request));
  }

  @Put('make-hour-unavailable')
  @Route('Close single hours: all of them, or none', {
    refusals: { ...REFUSALS, 409: ['training-scheduled'] },
  })
  closeHours(@Caller() actor: Actor, @Body() request: SetHoursRequest): Promise<void> {
    return this.commands.execute(new SetHours(actor, 'close', request));
  }
}
