import { type Actor, runsCalendarOf } from '../../../domain/actor.js';
import { waitlistPlace } from '../../../domain/scheduling/group-class/state.js';
import { hasStarted } from '../../../domain/scheduling/training/cancel-balance.js';
import { bookingOpensAt } from '../../../domain/scheduling/training/fair-shares.js';
import type { StudioSettings } from '../../../domain/studio/studio.js';
import type { Instant } from '../../../domain/time/instant.js';
import type { ClassesReadModel, NamedClass, Roster } from './classes.read-model.js';

/** A class as one person sees it at one moment. */
export interface ClassView {
  readonly groupClass: NamedClass;
  readonly started: boolean;
  /** Set until attendees can book it. */
  readonly bookingOpensAt?: Instant;
  /** The viewer's own seat, or place in the waitlist. */
  readonly seatUuid?: string;
  readonly waitlistPlace?: number;
  readonly roster?: Roster;
}

/** Only its trainer and admins learn who else takes part. */
export async function viewOfClass(
  groupClass: NamedClass,
  actor: Actor,
  { now, studio }: { now: Instant; studio: StudioSettings },
  rosters?: Pick<ClassesReadModel, 'roster'>,
): Promise<ClassView> {
  const opensAt = bookingOpensAt(groupClass.time, studio);
  return {
    groupClass,
    bookingOpensAt: opensAt !== undefined && now < opensAt ? opensAt : undefined,
    started: hasStarted(groupClass, now),
    seatUuid: groupClass.seats.find(({ userUuid }) => userUuid === actor.uuid)?.trainingUuid,
    waitlistPlace: waitlistPlace(groupClass, actor.uuid),
    roster: runsCalendarOf(actor, groupClass.trainerUuid) ? await rosters?.roster(groupClass) : undefined,
  };
}
