import type { Funding } from '../../billing/funding.js';
import type { Instant } from '../../time/instant.js';
import type { Parties, Side } from '../side.js';
import type { Terms } from '../terms.js';
import type { SetByStaff } from './compensation.js';

export const ATTENDANCES = ['attended', 'no-show'] as const;
export type Attendance = (typeof ATTENDANCES)[number];

export const TRAINING_STATUSES = ['scheduled', 'canceled', ...ATTENDANCES] as const;
export type TrainingStatus = (typeof TRAINING_STATUSES)[number];

/** Who meets when, and for how long: all that a calendar needs to know of a training. */
export interface Appointment extends Parties {
  readonly uuid: string;
  readonly time: Instant;
  readonly terms: Terms;
  /** Set if this is a seat in a class. */
  readonly classUuid?: string;
  /** Of a personal training. A seat is wherever its class is. */
  readonly roomUuid?: string;
}

/** Where a training should go. Notes that are left out stay as they are. */
export interface Move {
  readonly time: Instant;
  readonly notes?: string;
  readonly outsideHours?: boolean;
}

export interface Proposal extends Move {
  readonly by: Side;
}

export interface TrainingState extends Appointment {
  readonly typeUuid?: string;
  readonly seriesUuid?: string;
  readonly notes: string;
  readonly status: TrainingStatus;
  readonly funding: Funding;
  readonly proposal?: Proposal;
  readonly setByStaff?: SetByStaff;
  /** The studio has changed the time of its class, so its attendee is never late in giving it up. */
  readonly freeUntilStart?: boolean;
  /** Whose late cancellation this was, as it was judged then. One that was waived is not late. */
  readonly canceledLateBy?: Side;
  readonly bookedAt: Instant;
  /** Rises with every change, so that a calendar program knows which copy is the latest. */
  readonly revision: number;
}
