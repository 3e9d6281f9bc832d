import { conflict } from '../errors.js';
import { linkNotValid } from './link.js';
import type { User } from './user.js';

/**
 * The active admins. They are listed in one aggregate so that two admins
 * who remove each other at the same moment collide, and one of them stays.
 */
export class AdminRoster {
  readonly #uuids: Set<string>;

  constructor(uuids: readonly string[]) {
    this.#uuids = new Set(uuids);
  }

  get uuids(): readonly string[] {
    return [...this.#uuids];
  }

  /** A set-up link is worth nothing once there is an admin, however they came to be. */
  enterFirst(user: User): void {
    if (this.#uuids.size > 0) throw linkNotValid();
    this.follow(user);
  }

  /** Enters or strikes `user`, according to what they are now. */
  follow(user: User): void {
    if (user.isActiveAdmin) {
      this.#uuids.add(user.uuid);
      return;
    }
    if (this.#uuids.has(user.uuid) && this.#uuids.size === 1) {
      throw conflict('last-admin', 'error.user.lastAdmin');
    }
    this.#uuids.delete(user.uuid);
  }
}

export interface AdminRosterRepository {
  /** Once true it stays true, so asking causes no conflict. */
  hasAny(): Promise<boolean>;
  update(change: (roster: AdminRoster) => void): Promise<void>;
}
