import { Body, Controller, Get, Patch } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { CommandPipeline, QueryPipeline } from '../../../app/pipeline.js';
import { ChangeStudio } from '../../../app/studio/change-studio.command.js';
import { GetStudio } from '../../../app/studio/get-studio.query.js';
import type { Actor } from '../../../domain/actor.js';
import { Caller } from '../schema/caller.js';
import { FORBIDDEN, Route } from '../schema/route.js';
import { ChangeStudioRequest, StudioAnswer, studioAnswer } from './studio.dto.js';

@ApiTags('Studio')
@Controller()
export class StudioController {
  constructor(
    private readonly commands: CommandPipeline,
    private readonly queries: QueryPipeline,
  ) {}

  @Get('studio')
  @Route("The studio's settings", { answer: StudioAnswer })
  async getStudio(): Promise<StudioAnswer> {
    return studioAnswer(await this.queries.execute(new GetStudio()));
  }

  @Patch('studio')
  @Route("Change the studio's settings", {
    description: 'Trainings that are booked keep their terms.',
    refusals: { ...FORBIDDEN, 409: ['currency-fixed'] },
  })
  changeStudio(@Caller() actor: Actor, @Body() changes: ChangeStudioRequest): Promise<void> {
    return this.commands.execute(new ChangeStudio(actor, changes));
  }
}
