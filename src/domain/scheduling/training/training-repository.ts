import type { Actor } from '../../actor.js';
import type { TrainingState } from './state.js';
import type { Training } from './training.js';
import type { TrainingSearch } from './training-search.js';

export interface TrainingRepository {
  /** `by` is named in its events instead of the command's actor. */
  add(training: Training, by?: Actor): void;
  /** Somebody else's training is `training-not-found`, so no handler can forget to ask who may see it. */
  update<T>(uuid: string, actor: Actor, change: (training: Training) => T | Promise<T>): Promise<T>;
  /** Those of `uuids` that `actor` may see, in order. */
  visibleAmong(uuids: readonly string[], actor: Actor): Promise<TrainingState[]>;
  /** One person's scheduled trainings, by time. A booking or move that would change the answer is a conflict. */
  scheduled(search: TrainingSearch): Promise<TrainingState[]>;
}
