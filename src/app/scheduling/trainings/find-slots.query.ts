import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import type { Actor } from '../../../domain/actor.js';
import { invalidField, notFound } from '../../../domain/errors.js';
import {
  freeSlots,
  searchedSpan,
  type SlotSearch,
  withClosures,
  withFreeRoom,
  withinBookingPeriod,
} from '../../../domain/scheduling/calendar/availability.js';
import { personCalendar, roomCalendar } from '../../../domain/scheduling/calendar/calendar.js';
import { canSee } from '../../../domain/scheduling/side.js';
import { endOf, isLate, type Terms } from '../../../domain/scheduling/terms.js';
import { bookableType, type TrainingTypeState } from '../../../domain/scheduling/training-type.js';
import { hasStarted } from '../../../domain/scheduling/training/cancel-balance.js';
import { assertMovable } from '../../../domain/scheduling/training/move-approval.js';
import type { Instant } from '../../../domain/time/instant.js';
import type { Range } from '../../../domain/time/range.js';
import type { Span } from '../../../domain/time/span.js';
import { TimeZone } from '../../../domain/time/time-zone.js';
import { Clock } from '../../clock.js';
import { StudioReadModel } from '../../studio/studio.read-model.js';
import { CalendarReadModel } from '../calendar/calendar.read-model.js';
import { RoomsReadModel } from '../rooms/rooms.read-model.js';
import { TrainingTypesReadModel } from '../training-types/training-types.read-model.js';
import { TrainingsReadModel } from './trainings.read-model.js';

export interface SlotRequest extends Range {
  readonly typeUuid?: string;
  readonly trainingUuid?: string;
}

export interface Slot extends Span {
  /** For a move: there, the training could not be canceled for free. */
  readonly late?: boolean;
}

/** The slots that can be booked now, or with `trainingUuid` those that the training can move to. */
export class FindSlots extends Query<Slot[]> {
  constructor(
    readonly actor: Actor,
    readonly trainerUuid: string,
    readonly request: SlotRequest,
  ) {
    super();
  }
}

type Search = SlotSearch & { readonly terms?: Terms; readonly type: TrainingTypeState };

@QueryHandler(FindSlots)
export class FindSlotsHandler implements IQueryHandler<FindSlots> {
  constructor(
    private readonly calendars: CalendarReadModel,
    private readonly studio: StudioReadModel,
    private readonly types: TrainingTypesReadModel,
    private readonly rooms: RoomsReadModel,
    private readonly trainings: TrainingsReadModel,
    private readonly clock: Clock,
  ) {}

  async execute({ actor, trainerUuid, request }: FindSlots): Promise<Slot[]> {
    const now = this.clock.now();
    const schedule = await this.calendars.schedule(trainerUuid);
    const asked = searchedSpan(request, TimeZone.named(schedule.timeZone), now);
    const studio = await this.studio.settings();
    const starting = withinBookingPeriod(asked, studio, now);
    const search: Search | undefined =
      request.trainingUuid === undefined
        ? await this.searchForBooking(request.typeUuid, starting)
        : await this.searchForMove(actor, trainerUuid, request.trainingUuid, starting, now);
    if (!search || starting.start >= starting.end) return [];

    const hours = withClosures(await this.calendars.hours(schedule, starting), studio);
    const starts = await this.withRoom(freeSlots(hours, search), search);
    const { length, terms } = search;
    return starts.map((start) => ({
      start,
      end: endOf(start, length),
      late: terms && isLate(start, terms, now),
    }));
  }

  private async withRoom(starts: Instant[], search: Search): Promise<Instant[]> {
    if (!search.type.roomUuids) return starts;
    const rooms = await this.rooms.active(search.type.roomUuids);
    const calendars = rooms.map(({ uuid }) => this.calendars.entries(roomCalendar(uuid), search.starting));
    return withFreeRoom(starts, await Promise.all(calendars), search);
  }

  private async searchForBooking(typeUuid: string | undefined, starting: Span): Promise<Search> {
    const type = bookableType(await this.types.get(typeUuid));
    return { starting, length: type, type };
  }

  private async searchForMove(
    actor: Actor,
    trainerUuid: string,
    uuid: string,
    starting: Span,
    now: Instant,
  ): Promise<Search | undefined> {
    const training = await this.trainings.get(uuid);
    if (!training || !canSee(actor, training)) throw notFound('training');
    if (training.trainerUuid !== trainerUuid)
      throw invalidField('error.training.otherTrainer', { field: 'trainingUuid' });
    if (training.status === 'canceled' || hasStarted(training, now)) return undefined;
    assertMovable(training);
    const { reservations } = await this.calendars.entries(personCalendar(training.attendeeUuid), starting);
    const { terms } = training;
    const type = await this.types.get(training.typeUuid);
    return { starting, length: terms, terms, type, moving: { uuid, attendeeReservations: reservations } };
  }
}
