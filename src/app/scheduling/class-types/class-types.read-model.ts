import type { ClassTypeState } from '../../../domain/scheduling/group-class/class-type.js';
import type { Page, ValidPageRequest } from '../../paging.js';

export abstract class ClassTypesReadModel {
  /** Oldest first. */
  abstract list(page: ValidPageRequest): Promise<Page<ClassTypeState>>;
}
