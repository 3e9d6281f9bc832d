import { Injectable } from '@nestjs/common';
import type { Page, ValidPageRequest } from '../../../app/paging.js';
import type { ClassTypesReadModel } from '../../../app/scheduling/class-types/class-types.read-model.js';
import type { ClassTypeState } from '../../../domain/scheduling/group-class/class-type.js';
import { findPage } from '../cursor.js';
import { Store } from '../store.js';
import { classTypesTable } from './class-types.table.js';

@Injectable()
export class StoreClassTypesReadModel implements ClassTypesReadModel {
  constructor(private readonly store: Store) {}

  list(page: ValidPageRequest): Promise<Page<ClassTypeState>> {
    return findPage(this.store, classTypesTable.byKey, [{}], page);
  }
}
