import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import type { Actor } from '../../../domain/actor.js';
import { notFound } from '../../../domain/errors.js';
import { Clock } from '../../clock.js';
import { StudioReadModel } from '../../studio/studio.read-model.js';
import { type ClassView, viewOfClass } from './class-view.js';
import { ClassesReadModel } from './classes.read-model.js';

export class GetClass extends Query<ClassView> {
  constructor(
    readonly actor: Actor,
    readonly classUuid: string,
  ) {
    super();
  }
}

@QueryHandler(GetClass)
export class GetClassHandler implements IQueryHandler<GetClass> {
  constructor(
    private readonly classes: ClassesReadModel,
    private readonly studio: StudioReadModel,
    private readonly clock: Clock,
  ) {}

  async execute({ actor, classUuid }: GetClass): Promise<ClassView> {
    const groupClass = await this.classes.get(classUuid);
    if (!groupClass) throw notFound('class');
    return viewOfClass(
      groupClass,
      actor,
      { now: this.clock.now(), studio: await this.studio.settings() },
      this.classes,
    );
  }
}
