import { Injectable } from '@nestjs/common';
import type { Page, ValidPageRequest } from '../../../app/paging.js';
import { TrainingTypesReadModel } from '../../../app/scheduling/training-types/training-types.read-model.js';
import type { TrainingTypeState } from '../../../domain/scheduling/training-type.js';
import { findPage } from '../cursor.js';
import { Store } from '../store.js';
import { findTrainingType, trainingTypesTable } from './training-types.table.js';

@Injectable()
export class StoreTrainingTypesReadModel extends TrainingTypesReadModel {
  constructor(private readonly store: Store) {
    super();
  }

  get(uuid: string | undefined): Promise<TrainingTypeState> {
    return findTrainingType(this.store, uuid);
  }

  list(page: ValidPageRequest): Promise<Page<TrainingTypeState>> {
    return findPage(this.store, trainingTypesTable.byKey, [{}], page);
  }
}
