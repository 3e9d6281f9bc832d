import { Injectable } from '@nestjs/common';
import { Clock } from '../../../app/clock.js';
import {
  type Credentials,
  CredentialsReadModel,
  type HeldExternalIdentity,
  type HeldSession,
} from '../../../app/identity/auth/credentials.read-model.js';
import type { ApiKeyState } from '../../../domain/identity/api-key.js';
import type { Instant } from '../../../domain/time/instant.js';
import { findRows, getRow } from '../reading.js';
import { Store, type Write } from '../store.js';
import { THE_STUDIO } from '../studio/studio.table.js';
import { TransactionRunner } from '../transaction-runner.js';
import { apiKeysByToken, apiKeysTable } from './api-keys.table.js';
import { externalIdentitiesTable } from './external-identities.table.js';
import {
  adminRosterTable,
  emailClaimsTable,
  sessionsTable,
  spellingsOf,
  usersTable,
  userState,
} from './users.table.js';

/** Leaves room within the 5 seconds in which a change made by another process must take effect. */
const REMEMBER_MS = 3000;
const MAX_REMEMBERED = 10_000;

type Memory<T> = Map<string, { found: T; at: Instant }>;

@Injectable()
export class StoreCredentialsReadModel extends CredentialsReadModel {
  /** Every request asks for its session, and on a remote store each read is a round trip, or has a price. */
  #sessions: Memory<HeldSession> = new Map();
  #keys: Memory<ApiKeyState> = new Map();

  constructor(
    private readonly store: Store,
    private readonly clock: Clock,
    runner: TransactionRunner,
  ) {
    super();
    runner.afterCommit((writes) => this.#forgetChanged(writes));
  }

  async hasAdmin(): Promise<boolean> {
    return ((await getRow(this.store, adminRosterTable, THE_STUDIO))?.adminUuids.length ?? 0) > 0;
  }

  async byEmail(email: string): Promise<Credentials | undefined> {
    const claim = (await this.store.get(emailClaimsTable, spellingsOf(email))).find(Boolean);
    return claim && this.byUuid(claim.row.userUuid);
  }

  async byUuid(uuid: string): Promise<Credentials | undefined> {
    const row = await getRow(this.store, usersTable, uuid);
    return row && userState(row);
  }

  async externalIdentity(uid: string): Promise<HeldExternalIdentity | undefined> {
    const externalIdentity = await getRow(this.store, externalIdentitiesTable, uid);
    const holder = externalIdentity && (await this.byUuid(externalIdentity.userUuid));
    return holder && { externalIdentity, holder };
  }

  session(tokenHash: string): Promise<HeldSession | undefined> {
    return this.#recall(this.#sessions, tokenHash, async () => {
      const session = await getRow(this.store, sessionsTable, tokenHash);
      const holder = session && (await this.byUuid(session.userUuid));
      return holder && { session, holder };
    });
  }

  apiKey(tokenHash: string): Promise<ApiKeyState | undefined> {
    return this.#recall(this.#keys, tokenHash, async () => {
      const [key] = await findRows(this.store, apiKeysByToken, { where: { tokenHash }, limit: 1 });
      return key;
    });
  }

  /** Makes this process's own changes to people, sessions and keys take effect at once. */
  #forgetChanged(writes: readonly Write[]): void {
    for (const { kind, table } of writes) {
      if (kind !== 'update' && kind !== 'delete') continue;
      // Replaced and not cleared, so that a read which this change overtook lands in the map that is thrown away.
      if (table === usersTable || table === sessionsTable) this.#sessions = new Map();
      if (table === apiKeysTable) this.#keys = new Map();
    }
  }

  async #recall<T>(
    memory: Memory<T>,
    tokenHash: string,
    read: () => Promise<T | undefined>,
  ): Promise<T | undefined> {
    const at = this.clock.now();
    const known = memory.get(tokenHash);
    if (known && at >= known.at && at < known.at + REMEMBER_MS) return known.found;

    const found = await read();
    if (!found) return undefined;
    if (memory.size >= MAX_REMEMBERED) memory.clear();
    memory.set(tokenHash, { found, at });
    return found;
  }
}
