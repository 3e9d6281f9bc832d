import type { Actor } from '../../actor.js';
import { creditsOf, type Reversal } from '../../billing/funding.js';
import { conflict } from '../../errors.js';
import { type Parties, type Side, sideOf } from '../side.js';
import type { SeriesEvent } from './events.js';

export interface SeriesState extends Parties {
  readonly uuid: string;
  readonly trainingUuids: readonly string[];
}

/** Trainings that were booked together, a week apart. Each is an ordinary training, and can go its own way. */
export class Series {
  readonly state: SeriesState;
  readonly #events: SeriesEvent[] = [];

  private constructor(state: SeriesState) {
    this.state = state;
  }

  static book(state: SeriesState, by: Side): Series {
    const series = new Series(state);
    series.#record('series.scheduled', state.trainingUuids, by);
    return series;
  }

  static restore(state: SeriesState): Series {
    return new Series(state);
  }

  get events(): readonly SeriesEvent[] {
    return this.#events;
  }

  /** `reversals` are those of the trainings that were canceled together. */
  recordCancellation(reversals: readonly Reversal[], actor: Actor, requestedBy?: Side): void {
    if (reversals.length === 0) {
      throw conflict('training-already-canceled', 'error.training.seriesOver');
    }
    const canceledUuids = reversals.map(({ trainingUuid }) => trainingUuid);
    const creditsBack = reversals.reduce((sum, { funding, bonus }) => sum + creditsOf(funding) + bonus, 0);
    this.#record('series.canceled', canceledUuids, requestedBy ?? sideOf(actor, this.state), creditsBack);
  }

  #record(type: SeriesEvent['type'], trainingUuids: readonly string[], by: Side, creditsBack?: number): void {
    const { uuid: seriesUuid, attendeeUuid: userUuid, trainerUuid } = this.state;
    this.#events.push({ type, userUuid, trainerUuid, data: { seriesUuid, trainingUuids, by, creditsBack } });
  }
}

export interface SeriesRepository {
  add(series: Series): void;
  /** Somebody else's series is `series-not-found`. */
  update(uuid: string, actor: Actor, change: (series: Series) => Promise<void>): Promise<void>;
}
