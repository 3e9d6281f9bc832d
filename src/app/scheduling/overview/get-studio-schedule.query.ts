import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { type Actor, assertStaff, runsCalendarOf } from '../../../domain/actor.js';
import type { RoomState } from '../../../domain/scheduling/room.js';
import { visibleParties } from '../../../domain/scheduling/side.js';
import type { ClosureState } from '../../../domain/scheduling/time-off/closure.js';
import type { TimeOffState } from '../../../domain/scheduling/time-off/time-off.js';
import type { Range } from '../../../domain/time/range.js';
import { Clock } from '../../clock.js';
import { everyPage } from '../../paging.js';
import { StudioReadModel } from '../../studio/studio.read-model.js';
import { CalendarReadModel, type Trainer } from '../calendar/calendar.read-model.js';
import { type ClassView, viewOfClass } from '../classes/class-view.js';
import { ClassesReadModel } from '../classes/classes.read-model.js';
import { ClosuresReadModel } from '../closures/closures.read-model.js';
import { RoomsReadModel } from '../rooms/rooms.read-model.js';
import { statusesFor } from '../trainings/list-trainings.query.js';
import { type TrainingView, viewOf } from '../trainings/training-view.js';
import { TrainingsReadModel } from '../trainings/trainings.read-model.js';
import { overviewSpan } from './span.js';

export interface StudioSchedule {
  /** Canceled ones too. */
  readonly classes: readonly ClassView[];
  /** Personal trainings that are not canceled. */
  readonly trainings: readonly TrainingView[];
  readonly timeOff: readonly TimeOffState[];
  readonly closures: readonly ClosureState[];
  readonly trainers: readonly Trainer[];
  readonly rooms: readonly RoomState[];
}

/** All that a grid of some days shows, of what the caller may see. */
export class GetStudioSchedule extends Query<StudioSchedule> {
  constructor(
    readonly actor: Actor,
    readonly range: Range,
  ) {
    super();
  }
}

@QueryHandler(GetStudioSchedule)
export class GetStudioScheduleHandler implements IQueryHandler<GetStudioSchedule> {
  constructor(
    private readonly classes: ClassesReadModel,
    private readonly trainings: TrainingsReadModel,
    private readonly calendars: CalendarReadModel,
    private readonly closures: ClosuresReadModel,
    private readonly rooms: RoomsReadModel,
    private readonly studio: StudioReadModel,
    private readonly clock: Clock,
  ) {}

  async execute({ actor, range }: GetStudioSchedule): Promise<StudioSchedule> {
    assertStaff(actor, 'error.forbidden.seeSchedule');
    const now = this.clock.now();
    const studio = await this.studio.settings();
    const starting = overviewSpan(range, studio, now);
    const visible = { parties: visibleParties(actor, {}), starting, statuses: statusesFor(undefined) };
    const [classes, trainings, closures, trainers, rooms] = await Promise.all([
      everyPage((page) => this.classes.list({ starting }, page)),
      everyPage((page) => this.trainings.list(visible, page)),
      everyPage((page) => this.closures.list(starting, page)),
      everyPage((page) => this.calendars.trainers(page)),
      everyPage((page) => this.rooms.list(page)),
    ]);
    const timeOff = trainers
      .filter(({ uuid }) => runsCalendarOf(actor, uuid))
      .map(({ uuid }) => everyPage((page) => this.calendars.timeOff(uuid, starting, page)));
    return {
      classes: await Promise.all(
        classes.map((groupClass) => viewOfClass(groupClass, actor, { now, studio })),
      ),
      trainings: trainings
        .filter(({ classUuid }) => classUuid === undefined)
        .map((training) => viewOf(training, actor, now)),
      timeOff: (await Promise.all(timeOff)).flat(),
      closures,
      trainers,
      rooms,
    };
  }
}
