import type { ClassState, ClassStatus, Seat } from '../../../domain/scheduling/group-class/state.js';
import type { TrainingStatus } from '../../../domain/scheduling/training/state.js';
import type { Span } from '../../../domain/time/span.js';
import type { Page, ValidPageRequest } from '../../paging.js';

export interface NamedClass extends ClassState {
  readonly trainerName: string;
  readonly roomName?: string;
  /** Both are its type's, as they are today. */
  readonly color?: string;
  readonly description?: string;
}

export interface ClassCriteria {
  readonly starting: Span;
  readonly trainerUuid?: string;
  readonly status?: ClassStatus;
}

interface NamedPerson {
  readonly userUuid: string;
  readonly name: string;
}

export interface Roster {
  readonly seats: readonly (Seat & NamedPerson & { readonly status: TrainingStatus })[];
  readonly waitlist: readonly NamedPerson[];
}

export abstract class ClassesReadModel {
  abstract get(uuid: string): Promise<NamedClass | undefined>;
  /** By time. */
  abstract list(criteria: ClassCriteria, page: ValidPageRequest): Promise<Page<NamedClass>>;
  abstract roster(groupClass: ClassState): Promise<Roster>;
}
