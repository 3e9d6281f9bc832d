import type { TrainingTypeState } from '../../../domain/scheduling/training-type.js';
import type { Page, ValidPageRequest } from '../../paging.js';

export abstract class TrainingTypesReadModel {
  /** Without a uuid, the default. Throws `training-type-not-found`. */
  abstract get(uuid: string | undefined): Promise<TrainingTypeState>;
  /** Oldest first. */
  abstract list(page: ValidPageRequest): Promise<Page<TrainingTypeState>>;
}
