import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { type Actor, runsCalendarOf } from '../../../domain/actor.js';
import {
  needsAttention,
  startOf,
  dateInStudio,
  type UnmadeDate,
} from '../../../domain/scheduling/timetable/state.js';
import type { Instant } from '../../../domain/time/instant.js';
import { TimeZone } from '../../../domain/time/time-zone.js';
import { Clock } from '../../clock.js';
import { mapPage, type Page, type PageRequest, validPage } from '../../paging.js';
import { StudioReadModel } from '../../studio/studio.read-model.js';
import { type NamedEntry, TimetableReadModel } from './timetable.read-model.js';

export interface EntryView {
  readonly entry: NamedEntry;
  readonly ended: boolean;
  /** For its trainer and admins. */
  readonly blocked?: readonly (UnmadeDate & { readonly time: Instant })[];
}

export class ListTimetable extends Query<Page<EntryView>> {
  constructor(
    readonly actor: Actor,
    readonly page: PageRequest,
  ) {
    super();
  }
}

@QueryHandler(ListTimetable)
export class ListTimetableHandler implements IQueryHandler<ListTimetable> {
  constructor(
    private readonly timetable: TimetableReadModel,
    private readonly studio: StudioReadModel,
    private readonly clock: Clock,
  ) {}

  async execute({ actor, page }: ListTimetable): Promise<Page<EntryView>> {
    const studio = await this.studio.settings();
    const zone = TimeZone.named(studio.timeZone);
    const today = dateInStudio(studio, this.clock.now());
    return mapPage(await this.timetable.list(validPage(page)), (entry) => ({
      entry,
      ended: entry.until !== undefined && (entry.until < today || entry.until < entry.from),
      blocked: runsCalendarOf(actor, entry.template.trainerUuid)
        ? entry.unmade
            .filter(needsAttention)
            .map((unmade) => ({ ...unmade, time: startOf(unmade, zone).time }))
        : undefined,
    }));
  }
}
