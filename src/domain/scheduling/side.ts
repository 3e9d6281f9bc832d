import { type Actor, isAdmin, isTrainer, runsCalendarOf } from '../actor.js';

/** A training has two sides. `trainer` is the studio's: its trainer, or any admin. */
export const SIDES = ['attendee', 'trainer'] as const;
export type Side = (typeof SIDES)[number];

export interface Parties {
  readonly attendeeUuid: string;
  readonly trainerUuid: string;
}

/** Its attendee always acts as the attendee, whatever other roles they hold. */
export function sideOf(actor: Actor, training: Parties): Side {
  return actor.uuid === training.attendeeUuid ? 'attendee' : 'trainer';
}

export function canSee(actor: Actor, training: Parties): boolean {
  return actor.uuid === training.attendeeUuid || runsCalendarOf(actor, training.trainerUuid);
}

/** `canSee`, as filters for a list: `wanted`, narrowed to each way in which `actor` may see a training. */
export function visibleParties(actor: Actor, wanted: Partial<Parties>): Partial<Parties>[] {
  if (isAdmin(actor)) return [wanted];
  const own: (keyof Parties)[] = isTrainer(actor) ? ['attendeeUuid', 'trainerUuid'] : ['attendeeUuid'];
  return own
    .filter((party) => (wanted[party] ?? actor.uuid) === actor.uuid)
    .map((party) => ({ ...wanted, [party]: actor.uuid }));
}
