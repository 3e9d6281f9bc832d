import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import type { Actor } from '../../../domain/actor.js';
import type { ClassStatus } from '../../../domain/scheduling/group-class/state.js';
import { DAY } from '../../../domain/time/durations.js';
import { type Range, spanSince } from '../../../domain/time/range.js';
import { TimeZone } from '../../../domain/time/time-zone.js';
import { Clock } from '../../clock.js';
import { type Page, type PageRequest, validPage } from '../../paging.js';
import { StudioReadModel } from '../../studio/studio.read-model.js';
import { type ClassView, viewOfClass } from './class-view.js';
import { ClassesReadModel } from './classes.read-model.js';

export interface ClassFilter extends Range, PageRequest {
  readonly trainerUuid?: string;
  readonly status?: ClassStatus | 'all';
  readonly roster?: boolean;
}

/** The timetable. By default, the classes that are not canceled, from 24 hours ago on. */
export class ListClasses extends Query<Page<ClassView>> {
  constructor(
    readonly actor: Actor,
    readonly filter: ClassFilter,
  ) {
    super();
  }
}

@QueryHandler(ListClasses)
export class ListClassesHandler implements IQueryHandler<ListClasses> {
  constructor(
    private readonly classes: ClassesReadModel,
    private readonly studio: StudioReadModel,
    private readonly clock: Clock,
  ) {}

  async execute({ actor, filter }: ListClasses): Promise<Page<ClassView>> {
    const now = this.clock.now();
    const { trainerUuid, status = 'scheduled', roster = true } = filter;
    const studio = await this.studio.settings();
    const starting = spanSince(now - DAY, filter, TimeZone.named(studio.timeZone));
    const criteria = { starting, trainerUuid, status: status === 'all' ? undefined : status };
    const { items, nextCursor } = await this.classes.list(criteria, validPage(filter));
    const views = items.map((groupClass) =>
      viewOfClass(groupClass, actor, { now, studio }, roster ? this.classes : undefined),
    );
    return { items: await Promise.all(views), nextCursor };
  }
}
