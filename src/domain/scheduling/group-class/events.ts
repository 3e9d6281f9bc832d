import type { Instant } from '../../time/instant.js';

/** Why someone on the waitlist could not be booked for a seat that came free. */
export type PassOverReason = 'no-credits' | 'clash';

export type ClassChange =
  | { readonly type: 'class.scheduled'; readonly data: { time: Instant; capacity: number } }
  | { readonly type: 'class.changed'; readonly data: { time: Instant; fields: readonly string[] } }
  /** A seat freed too late to charge anyone unasked, or the class is off: `waiting` are those to tell. */
  | {
      readonly type: 'class.seat-freed' | 'class.canceled';
      readonly data: { time: Instant; waiting: readonly string[] };
    }
  | {
      readonly type: 'waitlist.joined' | 'waitlist.left';
      readonly userUuid: string;
      readonly data: { time: Instant };
    }
  | {
      readonly type: 'waitlist.passed-over';
      readonly userUuid: string;
      readonly data: { time: Instant; reason: PassOverReason };
    };

export type ClassEvent = ClassChange & { readonly classUuid: string; readonly trainerUuid: string };
