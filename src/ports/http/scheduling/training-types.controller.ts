import { Body, Controller, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { CommandPipeline, QueryPipeline } from '../../../app/pipeline.js';
import { AddTrainingType } from '../../../app/scheduling/training-types/add-training-type.command.js';
import { ChangeTrainingType } from '../../../app/scheduling/training-types/change-training-type.command.js';
import { ListTrainingTypes } from '../../../app/scheduling/training-types/list-training-types.query.js';
import type { Actor } from '../../../domain/actor.js';
import { Created } from '../schema/answers.js';
import { Caller } from '../schema/caller.js';
import { PageQuery } from '../schema/paging.js';
import { FORBIDDEN, Route } from '../schema/route.js';
import {
  AddTrainingTypeRequest,
  ChangeTrainingTypeRequest,
  TrainingTypesAnswer,
} from './training-types.dto.js';

@ApiTags('Studio')
@Controller()
export class TrainingTypesController {
  constructor(
    private readonly commands: CommandPipeline,
    private readonly queries: QueryPipeline,
  ) {}

  @Get('training-types')
  @Route('List training types, retired ones too', { answer: TrainingTypesAnswer })
  async listTrainingTypes(@Query() page: PageQuery): Promise<TrainingTypesAnswer> {
    const { items, nextCursor } = await this.queries.execute(new ListTrainingTypes(page));
    return { trainingTypes: items, nextCursor };
  }

  @Post('training-types')
  @Route('Add a training type', {
    status: 201,
    answer: Created,
    refusals: { ...FORBIDDEN, 404: ['room-not-found'] },
  })
  addTrainingType(@Caller() actor: Actor, @Body() details: AddTrainingTypeRequest): Promise<Created> {
    return this.commands.execute(new AddTrainingType(actor, details));
  }

  @Patch('training-types/:uuid')
  @Route('Change or retire a training type', {
    refusals: { ...FORBIDDEN, 404: ['training-type-not-found', 'room-not-found'] },
  })
  changeTrainingType(
    @Caller() actor: Actor,
    @Param('uuid') uuid: string,
    @Body() changes: ChangeTrainingTypeRequest,
  ): Promise<void> {
    return this.commands.execute(new ChangeTrainingType(actor, uuid, changes));
  }
}
