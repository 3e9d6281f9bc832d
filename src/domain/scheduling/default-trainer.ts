import { type Actor, isTrainer } from '../actor.js';
import { invalidField } from '../errors.js';

export interface TrainerDirectory {
  /** Any of the active trainers. */
  trainerUuids(limit: number): Promise<readonly string[]>;
}

/** The trainer who was named, else the caller if they are one. */
export function knownTrainer(actor: Actor, named: string | undefined): string | undefined {
  return named ?? (isTrainer(actor) ? actor.uuid : undefined);
}

/** The `knownTrainer`, else the studio's only one. */
export async function whichTrainer(
  actor: Actor,
  named: string | undefined,
  directory: TrainerDirectory,
): Promise<string> {
  const known = knownTrainer(actor, named);
  if (known !== undefined) return known;
  const [only, another] = await directory.trainerUuids(2);
  if (only && !another) return only;
  const why = only ? 'error.trainer.several' : 'error.trainer.noneYet';
  throw invalidField(why, { field: 'trainerUuid' }, 'trainer-required');
}
