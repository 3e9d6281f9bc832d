import type { Role } from '../../../domain/actor.js';
import type { UserState } from '../../../domain/identity/state.js';
import type { Instant } from '../../../domain/time/instant.js';
import type { Page, ValidPageRequest } from '../../paging.js';

export interface Person extends Omit<UserState, 'passwordHash' | 'sessionEpoch' | 'linkEpoch' | 'createdAt'> {
  readonly balance: number;
}

export interface UserCriteria {
  /** The person has all of these. */
  readonly roles: readonly Role[];
  /** The starts of words in the name, in any order, or the start of the email address. Case and accents do not matter. */
  readonly search?: string;
}

/** Balances are as of `now`: credits that have expired by then are not counted. */
export abstract class UsersReadModel {
  abstract get(uuid: string, now: Instant): Promise<Person | undefined>;
  abstract list(criteria: UserCriteria, page: ValidPageRequest, now: Instant): Promise<Page<Person>>;
  abstract activeAdminUuids(): Promise<readonly string[]>;
}

/** The credits that are shown with each person. */
export abstract class Balances {
  abstract of(userUuids: readonly string[], now: Instant): Promise<(userUuid: string) => number>;
}
