import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import type { Actor } from '../../../domain/actor.js';
import { visibleParties } from '../../../domain/scheduling/side.js';
import { TRAINING_STATUSES, type TrainingStatus } from '../../../domain/scheduling/training/state.js';
import { DAY } from '../../../domain/time/durations.js';
import { type Range, spanSince } from '../../../domain/time/range.js';
import { TimeZone } from '../../../domain/time/time-zone.js';
import { Clock } from '../../clock.js';
import { mapPage, type Page, type PageRequest, validPage } from '../../paging.js';
import { StudioReadModel } from '../../studio/studio.read-model.js';
import { type TrainingView, viewOf } from './training-view.js';
import { TrainingsReadModel } from './trainings.read-model.js';

export interface TrainingFilter extends Range, PageRequest {
  readonly trainerUuid?: string;
  readonly userUuid?: string;
  readonly status?: TrainingStatus | 'all';
}

/** By default, those that are not canceled, from 24 hours ago on. */
export class ListTrainings extends Query<Page<TrainingView>> {
  constructor(
    readonly actor: Actor,
    readonly filter: TrainingFilter,
  ) {
    super();
  }
}

@QueryHandler(ListTrainings)
export class ListTrainingsHandler implements IQueryHandler<ListTrainings> {
  constructor(
    private readonly trainings: TrainingsReadModel,
    private readonly studio: StudioReadModel,
    private readonly clock: Clock,
  ) {}

  async execute({ actor, filter }: ListTrainings): Promise<Page<TrainingView>> {
    const now = this.clock.now();
    const { timeZone } = await this.studio.settings();
    const criteria = {
      parties: visibleParties(actor, { trainerUuid: filter.trainerUuid, attendeeUuid: filter.userUuid }),
      starting: spanSince(now - DAY, filter, TimeZone.named(timeZone)),
      statuses: statusesFor(filter.status),
    };
    const page = await this.trainings.list(criteria, validPage(filter));
    return mapPage(page, (training) => viewOf(training, actor, now));
  }
}

export function statusesFor(status: TrainingFilter['status']): readonly TrainingStatus[] | undefined {
  if (status === 'all') return undefined;
  return status ? [status] : TRAINING_STATUSES.filter((other) => other !== 'canceled');
}
