import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { QueryPipeline } from '../../../app/pipeline.js';
import { FindCover } from '../../../app/scheduling/overview/find-cover.query.js';
import { GetStudioSchedule } from '../../../app/scheduling/overview/get-studio-schedule.query.js';
import type { Actor } from '../../../domain/actor.js';
import { Caller } from '../schema/caller.js';
import { FORBIDDEN, Route } from '../schema/route.js';
import {
  CoverAnswer,
  coverAnswer,
  OverviewQuery,
  StudioScheduleAnswer,
  studioScheduleAnswer,
} from './overview.dto.js';

@ApiTags('Timetable')
@Controller()
export class OverviewController {
  constructor(private readonly queries: QueryPipeline) {}

  @Get('schedule')
  @Route("The whole studio's day or week", {
    answer: StudioScheduleAnswer,
    description: 'For staff.',
    refusals: { ...FORBIDDEN, 400: ['date-from-after-date-to'] },
  })
  async getStudioSchedule(
    @Caller() actor: Actor,
    @Query() range: OverviewQuery,
  ): Promise<StudioScheduleAnswer> {
    return studioScheduleAnswer(await this.queries.execute(new GetStudioSchedule(actor, range)));
  }

  @Get('trainers/:uuid/cover')
  @Route("Who could take over a trainer's classes and trainings", {
    answer: CoverAnswer,
    description: 'For admins. Only what has not started is listed.',
    refusals: { ...FORBIDDEN, 400: ['date-from-after-date-to'], 404: ['trainer-not-found'] },
  })
  async findCover(
    @Caller() actor: Actor,
    @Param('uuid') uuid: string,
    @Query() range: OverviewQuery,
  ): Promise<CoverAnswer> {
    return coverAnswer(await this.queries.execute(new FindCover(actor, uuid, range)));
  }
}
