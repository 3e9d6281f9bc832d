import { notFound } from '../../../domain/errors.js';
import { AdminRoster, type AdminRosterRepository } from '../../../domain/identity/admin-roster.js';
import { canonicalEmail } from '../../../domain/identity/email.js';
import { assertNotErased, isErased } from '../../../domain/identity/erasure.js';
import { assertMayManage } from '../../../domain/identity/key-reach.js';
import type { UserState } from '../../../domain/identity/state.js';
import { User } from '../../../domain/identity/user.js';
import { emailTaken, type UserRepository } from '../../../domain/identity/user-repository.js';
import type { ChangeSet } from '../change-set.js';
import { THE_STUDIO } from '../studio/studio.table.js';
import { searchTermsOf, searchTermsTable } from './search-terms.table.js';
import {
  adminRosterTable,
  emailClaimsTable,
  findTrainerUuids,
  spellingsOf,
  userRow,
  usersTable,
  userState,
} from './users.table.js';

export class StoredUsers implements UserRepository {
  constructor(private readonly changes: ChangeSet) {}

  async add(user: User): Promise<void> {
    user.changedBy(this.changes.actor);
    await this.#claimEmail(user.state);
    await this.#index(user.state);
    this.#save(user);
  }

  async get(uuid: string): Promise<User> {
    const row = await this.changes.read(usersTable, uuid);
    if (!row) throw notFound('user');
    return User.restore(userState(row));
  }

  async uuidByEmail(email: string): Promise<string | undefined> {
    return (await this.#claimOn(email))?.userUuid;
  }

  async uuidsByEmail(emails: readonly string[]): Promise<Map<string, string>> {
    await this.changes.readUnchecked(emailClaimsTable, emails.flatMap(spellingsOf));
    const uuids = new Map<string, string>();
    for (const email of emails) {
      const uuid = await this.uuidByEmail(email);
      if (uuid !== undefined) uuids.set(email, uuid);
    }
    await this.changes.readUnchecked(usersTable, [...uuids.values()]);
    return uuids;
  }

  async getTrainer(uuid: string): Promise<User> {
    const row = await this.changes.read(usersTable, uuid);
    const user = row && User.restore(userState(row));
    if (!user?.canActAs('trainer')) throw notFound('trainer');
    return user;
  }

  trainerUuids(limit: number): Promise<string[]> {
    return findTrainerUuids(this.changes.reader, limit);
  }

  async update<T>(uuid: string, change: (user: User) => T | Promise<T>): Promise<T> {
    const user = await this.get(uuid);
    const before = user.state;
    assertMayManage(this.changes.actor, user);
    assertNotErased(user.state);
    const result = await change(user);
    user.changedBy(this.changes.actor);
    if (user.state.email !== before.email) {
      const claim = await this.#claimOn(before.email);
      if (claim?.userUuid === uuid) await this.changes.remove(emailClaimsTable, claim.email);
      if (!isErased(user.state)) await this.#claimEmail(user.state);
    }
    if (user.state.displayName !== before.displayName || isErased(user.state))
      await this.#index(user.state, before);
    if (user.events.length > 0) this.#save(user);
    return result;
  }

  async #claimEmail({ email, uuid }: UserState): Promise<void> {
    if (await this.#claimOn(email)) throw emailTaken();
    this.changes.put(emailClaimsTable, { email: canonicalEmail(email), userUuid: uuid });
  }

  async #claimOn(email: string): Promise<{ email: string; userUuid: string } | undefined> {
    for (const spelling of spellingsOf(email)) {
      const claim = await this.changes.read(emailClaimsTable, spelling);
      if (claim) return claim;
    }
    return undefined;
  }

  /** Replaces the terms by which a search finds the person. */
  async #index(user: UserState, before?: UserState): Promise<void> {
    const terms = searchTermsOf(userRow(user));
    if (before) {
      const oldTerms = searchTermsOf(userRow(before));
      await this.changes.readUnchecked(searchTermsTable, [...oldTerms, ...terms]);
      for (const term of oldTerms) await this.changes.remove(searchTermsTable, term);
    }
    for (const term of terms) this.changes.put(searchTermsTable, { term, userUuid: user.uuid });
  }

  #save(user: User): void {
    this.changes.put(usersTable, userRow(user.state));
    this.changes.record(user.events);
  }
}

export class StoredAdminRoster implements AdminRosterRepository {
  constructor(private readonly changes: ChangeSet) {}

  async hasAny(): Promise<boolean> {
    const [roster] = await this.changes.readUnchecked(adminRosterTable, [THE_STUDIO]);
    return (roster?.adminUuids.length ?? 0) > 0;
  }

  async update(change: (roster: AdminRoster) => void): Promise<void> {
    const roster = new AdminRoster((await this.changes.read(adminRosterTable, THE_STUDIO))?.adminUuids ?? []);
    change(roster);
    this.changes.put(adminRosterTable, { id: THE_STUDIO, adminUuids: roster.uuids });
  }
}
