import type { TrainingState } from './state.js';

type Noted = Pick<TrainingState, 'notes' | 'proposal'>;

export const hasNotes = ({ notes, proposal }: Noted): boolean => Boolean(notes || proposal?.notes);

/** Either side may have written a training's notes, and about the other, so they go when either is erased. */
export function eraseTrainingNotes<T extends Noted>(training: T): T | undefined {
  if (!hasNotes(training)) return undefined;
  const { proposal } = training;
  return { ...training, notes: '', proposal: proposal && { ...proposal, notes: undefined } };
}
