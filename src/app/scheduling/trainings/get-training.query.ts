import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import type { Actor } from '../../../domain/actor.js';
import { notFound } from '../../../domain/errors.js';
import { canSee } from '../../../domain/scheduling/side.js';
import { Clock } from '../../clock.js';
import { type TrainingView, viewOf } from './training-view.js';
import { TrainingsReadModel } from './trainings.read-model.js';

export class GetTraining extends Query<TrainingView> {
  constructor(
    readonly actor: Actor,
    readonly trainingUuid: string,
  ) {
    super();
  }
}

@QueryHandler(GetTraining)
export class GetTrainingHandler implements IQueryHandler<GetTraining> {
  constructor(
    private readonly trainings: TrainingsReadModel,
    private readonly clock: Clock,
  ) {}

  async execute({ actor, trainingUuid }: GetTraining): Promise<TrainingView> {
    const training = await this.trainings.get(trainingUuid);
    if (!training || !canSee(actor, training)) throw notFound('training');
    return viewOf(training, actor, this.clock.now());
  }
}
