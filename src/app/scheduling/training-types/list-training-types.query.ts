import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import type { TrainingTypeState } from '../../../domain/scheduling/training-type.js';
import { type Page, type PageRequest, validPage } from '../../paging.js';
import { TrainingTypesReadModel } from './training-types.read-model.js';

export class ListTrainingTypes extends Query<Page<TrainingTypeState>> {
  constructor(readonly page: PageRequest) {
    super();
  }
}

@QueryHandler(ListTrainingTypes)
export class ListTrainingTypesHandler implements IQueryHandler<ListTrainingTypes> {
  constructor(private readonly types: TrainingTypesReadModel) {}

  async execute({ page }: ListTrainingTypes): Promise<Page<TrainingTypeState>> {
    return await this.types.list(validPage(page));
  }
}
