import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import { canStandIn, type TrainerHours } from '../../../domain/scheduling/calendar/availability.js';
import type { Reservable } from '../../../domain/scheduling/calendar/calendar.js';
import { emptySchedule } from '../../../domain/scheduling/calendar/schedule.js';
import { classAsReservable } from '../../../domain/scheduling/group-class/state.js';
import type { Range } from '../../../domain/time/range.js';
import type { Span } from '../../../domain/time/span.js';
import { Clock } from '../../clock.js';
import { everyPage } from '../../paging.js';
import { StudioReadModel } from '../../studio/studio.read-model.js';
import { CalendarReadModel, type Trainer } from '../calendar/calendar.read-model.js';
import { type ClassView, viewOfClass } from '../classes/class-view.js';
import { ClassesReadModel } from '../classes/classes.read-model.js';
import { type TrainingView, viewOf } from '../trainings/training-view.js';
import { TrainingsReadModel } from '../trainings/trainings.read-model.js';
import { overviewSpan } from './span.js';

export interface Cover {
  readonly classes: readonly { readonly view: ClassView; readonly free: readonly Trainer[] }[];
  readonly trainings: readonly { readonly view: TrainingView; readonly free: readonly Trainer[] }[];
}

/** What a trainer still has to give in some days, each with the colleagues who are free for it. */
export class FindCover extends Query<Cover> {
  constructor(
    readonly actor: Actor,
    readonly trainerUuid: string,
    readonly range: Range,
  ) {
    super();
  }
}

@QueryHandler(FindCover)
export class FindCoverHandler implements IQueryHandler<FindCover> {
  constructor(
    private readonly classes: ClassesReadModel,
    private readonly trainings: TrainingsReadModel,
    private readonly calendars: CalendarReadModel,
    private readonly studio: StudioReadModel,
    private readonly clock: Clock,
  ) {}

  async execute({ actor, trainerUuid, range }: FindCover): Promise<Cover> {
    assertAdmin(actor, 'error.forbidden.changeTrainer');
    await this.calendars.schedule(trainerUuid);
    const now = this.clock.now();
    const studio = await this.studio.settings();
    const span = overviewSpan(range, studio, now);
    const starting = { start: Math.max(span.start, now + 1), end: span.end };
    const [classes, trainings, colleagues] = await Promise.all([
      everyPage((page) => this.classes.list({ starting, trainerUuid, status: 'scheduled' }, page)),
      everyPage((page) =>
        this.trainings.list({ parties: [{ trainerUuid }], starting, statuses: ['scheduled'] }, page),
      ),
      this.#colleaguesOf(trainerUuid, span),
    ]);
    const freeFor = (booking: Reservable): Trainer[] =>
      colleagues
        .filter(({ trainer, hours }) => canStandIn(trainer.uuid, hours, booking))
        .map(({ trainer }) => trainer);
    const classViews = classes.map(async (groupClass) => ({
      view: await viewOfClass(groupClass, actor, { now, studio }),
      free: freeFor(classAsReservable(groupClass)),
    }));
    return {
      classes: await Promise.all(classViews),
      trainings: trainings
        .filter(({ classUuid }) => classUuid === undefined)
        .map((training) => ({ view: viewOf(training, actor, now), free: freeFor(training) })),
    };
  }

  async #colleaguesOf(trainerUuid: string, span: Span): Promise<{ trainer: Trainer; hours: TrainerHours }[]> {
    const others = (await everyPage((page) => this.calendars.trainers(page))).filter(
      ({ uuid }) => uuid !== trainerUuid,
    );
    return Promise.all(
      others.map(async (trainer) => ({
        trainer,
        hours: await this.calendars.hours(emptySchedule(trainer.uuid, trainer.timeZone), span),
      })),
    );
  }
}
