import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import type { StudioSettings } from '../../domain/studio/studio.js';
import { StudioReadModel } from './studio.read-model.js';

export class GetStudio extends Query<StudioSettings> {}

@QueryHandler(GetStudio)
export class GetStudioHandler implements IQueryHandler<GetStudio> {
  constructor(private readonly studio: StudioReadModel) {}

  execute(): Promise<StudioSettings> {
    return this.studio.settings();
  }
}
