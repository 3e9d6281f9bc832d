import { Body, Controller, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { CommandPipeline, QueryPipeline } from '../../../app/pipeline.js';
import { AddClassType } from '../../../app/scheduling/class-types/add-class-type.command.js';
import { ChangeClassType } from '../../../app/scheduling/class-types/change-class-type.command.js';
import { ListClassTypes } from '../../../app/scheduling/class-types/list-class-types.query.js';
import type { Actor } from '../../../domain/actor.js';
import { Created } from '../schema/answers.js';
import { Caller } from '../schema/caller.js';
import { PageQuery } from '../schema/paging.js';
import { FORBIDDEN, Route } from '../schema/route.js';
import { AddClassTypeRequest, ChangeClassTypeRequest, ClassTypesAnswer } from './class-types.dto.js';

@ApiTags('Timetable')
@Controller('class-types')
export class ClassTypesController {
  constructor(
    private readonly commands: CommandPipeline,
    private readonly queries: QueryPipeline,
  ) {}

  @Get()
  @Route('List class types, retired ones too', { answer: ClassTypesAnswer })
  async listClassTypes(@Query() page: PageQuery): Promise<ClassTypesAnswer> {
    const { items, nextCursor } = await this.queries.execute(new ListClassTypes(page));
    return { classTypes: items, nextCursor };
  }

  @Post()
  @Route('Add a class type', {
    status: 201,
    answer: Created,
    refusals: { ...FORBIDDEN, 400: ['note-too-long'] },
  })
  addClassType(@Caller() actor: Actor, @Body() details: AddClassTypeRequest): Promise<Created> {
    return this.commands.execute(new AddClassType(actor, details));
  }

  @Patch(':uuid')
  @Route('Change or retire a class type', {
    description: 'Its classes show the new description and color, and keep all else.',
    refusals: { ...FORBIDDEN, 400: ['note-too-long'], 404: ['class-type-not-found'] },
  })
  changeClassType(
    @Caller() actor: Actor,
    @Param('uuid') uuid: string,
    @Body() changes: ChangeClassTypeRequest,
  ): Promise<void> {
    return this.commands.execute(new ChangeClassType(actor, uuid, changes));
  }
}
