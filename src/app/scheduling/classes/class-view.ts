import { type Actor, runsCalendarOf } from '../../../domain/actor.js';
import { waitlistPlace } from '../../../domain/scheduling/group-class/state.js';
import { hasStarted } from '../../../domain/scheduling/training/cancel-balance.js';
import type { Instant } from '../../../domain/time/instant.js';
import type { ClassesReadModel, NamedClass, Roster } from './classes.read-model.js';

/** A class as one person sees it at one moment. */
export interface ClassView {
  readonly groupClass: NamedClass;
  readonly started: boolean;
  /** The viewer's own seat, or place in the waitlist. */
  readonly seatUuid?: string;
  readonly waitlistPlace?: number;
  readonly roster?: Roster;
}

/** Only its trainer and admins learn who else takes part. */
export async function viewOfClass(
  groupClass: NamedClass,
  actor: Actor,
  now: Instant,
  rosters?: Pick<ClassesReadModel, 'roster'>,
): Promise<ClassView> {
  return {
    groupClass,
    started: hasStarted(groupClass, now),
    seatUuid: groupClass.seats.find(({ userUuid }) => userUuid === actor.uuid)?.trainingUuid,
    waitlistPlace: waitlistPlace(groupClass, actor.uuid),
    roster: runsCalendarOf(actor, groupClass.trainerUuid) ? await rosters?.roster(groupClass) : undefined,
  };
}
