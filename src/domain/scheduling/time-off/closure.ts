import type { Actor } from '../../actor.js';
import { conflict } from '../../errors.js';
import { validName } from '../../limits.js';
import type { StudioState } from '../../studio/studio.js';
import type { Instant } from '../../time/instant.js';
import type { Range } from '../../time/range.js';
import type { Span } from '../../time/span.js';
import { TimeZone } from '../../time/time-zone.js';
import { trainingScheduled } from '../calendar/calendar.js';
import { bookingsIn, type TrainerBookings } from './in-the-way.js';
import { validTimeOff } from './time-off.js';

/** Every booking reads those that are not over. */
const MAX_UPCOMING_CLOSURES = 100;

/** How many classes, seats and trainings one commit cancels, unless a single class has more. */
export const CANCELED_IN_A_BATCH = 100;

export interface ClosureState extends Span {
  readonly uuid: string;
  /** Shown to members. */
  readonly reason?: string;
  /** Whose order it is, until all that is booked inside it has been canceled. */
  readonly clearingFor?: Pick<Actor, 'kind' | 'uuid'>;
  readonly batches: number;
  /** Nothing that starts after this stands inside it. Absent until then. */
  readonly clearedAt?: Instant;
}

export interface ClosureRequest extends Required<Range> {
  readonly reason?: string;
}

export interface ClosureEvent {
  readonly type: 'closure.added' | 'closure.removed';
  readonly data: { closureUuid: string; from: Instant; to: Instant };
}

/** Time in which the whole studio takes no booking. It stops new ones at once, and is then cleared of those that stand. */
export class Closure {
  #state: ClosureState;
  readonly #events: ClosureEvent[] = [];

  private constructor(state: ClosureState) {
    this.#state = state;
  }

  static announce(
    uuid: string,
    request: ClosureRequest,
    actor: Actor,
    studio: StudioState,
    now: Instant,
  ): Closure {
    const span = validTimeOff(request, TimeZone.named(studio.timeZone), now);
    if ((studio.closedTimes ?? []).filter(({ end }) => end > now).length >= MAX_UPCOMING_CLOSURES) {
      throw conflict('too-many-closures', 'error.closure.tooMany', { maximum: MAX_UPCOMING_CLOSURES });
    }
    const reason = request.reason?.trim() ? validName('reason', request.reason) : undefined;
    const closure = new Closure({
      uuid,
      ...span,
      reason,
      clearingFor: { kind: actor.kind, uuid: actor.uuid },
      batches: 0,
    });
    closure.#record('closure.added');
    return closure;
  }

  static restore(state: ClosureState): Closure {
    return new Closure(state);
  }

  get state(): ClosureState {
    return this.#state;
  }

  get events(): readonly ClosureEvent[] {
    return this.#events;
  }

  /**
   * What to cancel next of one trainer's `nearby` bookings. Even an empty batch is counted: that makes it a commit,
   * which raises the trainer's version, and so fails a booking that began before the closure was stored.
   */
  nextBatch(nearby: TrainerBookings): TrainerBookings {
    this.#state = { ...this.#state, batches: this.#state.batches + 1 };
    const { trainings, classes } = bookingsIn(this.#state, nearby);
    if (classes.length === 0) return { trainings: trainings.slice(0, CANCELED_IN_A_BATCH), classes };
    let size = 0;
    const fitting = classes.filter(
      ({ seats }, at) => (size += 1 + seats.length) <= CANCELED_IN_A_BATCH || at === 0,
    );
    return { trainings: [], classes: fitting };
  }

  markCleared(now: Instant): void {
    this.#state = { ...this.#state, clearingFor: undefined, clearedAt: this.#state.clearedAt ?? now };
  }

  /** What it canceled stays canceled. */
  remove(): void {
    this.#record('closure.removed');
  }

  #record(type: ClosureEvent['type']): void {
    const { uuid: closureUuid, start: from, end: to } = this.#state;
    this.#events.push({ type, data: { closureUuid, from, to } });
  }
}

export function assertNothingInTheWay({ trainings, classes }: TrainerBookings): void {
  const all = [...trainings, ...classes].sort((a, b) => a.time - b.time);
  if (all.length > 0) throw trainingScheduled(all);
}

export interface ClosureRepository {
  add(closure: Closure): Promise<void>;
  /** Ask after reading the trainer's calendar, since it is the trainer's version that a new closure raises. */
  overlapping(span: Span): Promise<ClosureState[]>;
  /** Those that have not been cleared. */
  pending(): Promise<ClosureState[]>;
  /** Does nothing if it has been removed. */
  update<T>(uuid: string, change: (closure: Closure) => T | Promise<T>): Promise<T | undefined>;
  remove(uuid: string, beforehand: (closure: Closure) => void): Promise<void>;
}
