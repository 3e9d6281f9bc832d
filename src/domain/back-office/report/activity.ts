import type { LedgerEntry } from '../../billing/credits/ledger.js';
import type { ClassState } from '../../scheduling/group-class/state.js';
import type { TrainingState } from '../../scheduling/training/state.js';
import { HOUR, MINUTE } from '../../time/durations.js';

export interface CountedTraining extends Pick<TrainingState, 'status' | 'classUuid' | 'canceledLateBy'> {
  readonly durationMinutes: number;
}

export type CountedClass = Pick<ClassState, 'status' | 'durationMinutes' | 'capacity' | 'seats'>;

/** What happened on one trainer's calendar, or on all of them. `docs/reports.md` defines each figure. */
export class Activity {
  trainings = 0;
  attended = 0;
  noShows = 0;
  canceled = 0;
  readonly lateCancellations = { attendee: 0, trainer: 0 };
  readonly classes = { count: 0, capacity: 0, seatsTaken: 0 };
  creditsSpent = 0;
  creditsRefunded = 0;
  // In milliseconds, so that nothing is rounded before it is added up.
  #open = 0;
  #booked = 0;

  get openHours(): number {
    return this.#open / HOUR;
  }

  get bookedHours(): number {
    return this.#booked / HOUR;
  }

  countOpenTime(milliseconds: number): void {
    this.#open += milliseconds;
  }

  countTraining({ status, classUuid, canceledLateBy, durationMinutes }: CountedTraining): void {
    if (status === 'canceled') {
      this.canceled++;
      if (canceledLateBy) this.lateCancellations[canceledLateBy]++;
      return;
    }
    this.trainings++;
    if (status === 'attended') this.attended++;
    if (status === 'no-show') this.noShows++;
    // A class takes its trainer's time once, however many seats it has.
    if (classUuid === undefined) this.#booked += durationMinutes * MINUTE;
  }

  countClass({ status, durationMinutes, capacity, seats }: CountedClass): void {
    if (status === 'canceled') return;
    this.#booked += durationMinutes * MINUTE;
    this.classes.count++;
    this.classes.capacity += capacity;
    this.classes.seatsTaken += seats.length;
  }

  countCredits({ reason, amount }: Pick<LedgerEntry, 'reason' | 'amount'>): void {
    if (reason === 'booked') this.creditsSpent -= amount;
    if (reason === 'refunded') this.creditsRefunded += amount;
  }
}
