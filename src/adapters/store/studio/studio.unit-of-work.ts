import type { StudioTransaction } from '../../../app/studio/studio.unit-of-work.js';
import type { ChangeSet } from '../change-set.js';
import { StoreUnitOfWork } from '../store-unit-of-work.js';
import { StoredStudio } from './studio.repository.js';

export class StoreStudioUnitOfWork extends StoreUnitOfWork<StudioTransaction> {
  protected repositories(changes: ChangeSet): StudioTransaction {
    return {
      now: changes.now,
      studio: new StoredStudio(changes),
    };
  }
}
