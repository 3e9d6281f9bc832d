import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import type { ClassTypeState } from '../../../domain/scheduling/group-class/class-type.js';
import { type Page, type PageRequest, validPage } from '../../paging.js';
import { ClassTypesReadModel } from './class-types.read-model.js';

export class ListClassTypes extends Query<Page<ClassTypeState>> {
  constructor(readonly page: PageRequest) {
    super();
  }
}

@QueryHandler(ListClassTypes)
export class ListClassTypesHandler implements IQueryHandler<ListClassTypes> {
  constructor(private readonly types: ClassTypesReadModel) {}

  async execute({ page }: ListClassTypes): Promise<Page<ClassTypeState>> {
    return await this.types.list(validPage(page));
  }
}
