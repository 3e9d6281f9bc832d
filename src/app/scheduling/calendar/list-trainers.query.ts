import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { type Page, type PageRequest, validPage } from '../../paging.js';
import { CalendarReadModel, type Trainer } from './calendar.read-model.js';

export class ListTrainers extends Query<Page<Trainer>> {
  constructor(readonly page: PageRequest) {
    super();
  }
}

@QueryHandler(ListTrainers)
export class ListTrainersHandler implements IQueryHandler<ListTrainers> {
  constructor(private readonly calendars: CalendarReadModel) {}

  async execute({ page }: ListTrainers): Promise<Page<Trainer>> {
    return await this.calendars.trainers(validPage(page));
  }
}
