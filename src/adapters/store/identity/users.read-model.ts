import { Injectable } from '@nestjs/common';
import {
  Balances,
  type Person,
  type UserCriteria,
  UsersReadModel,
} from '../../../app/identity/users/users.read-model.js';
import type { Page, ValidPageRequest } from '../../../app/paging.js';
import type { Instant } from '../../../domain/time/instant.js';
import { decodeCursor, pageOf } from '../cursor.js';
import { getRow } from '../reading.js';
import { Store } from '../store.js';
import { THE_STUDIO } from '../studio/studio.table.js';
import { UserSearch } from './user-search.js';
import { adminRosterTable, type UserRow, usersTable, userState } from './users.table.js';

@Injectable()
export class StoreUsersReadModel extends UsersReadModel {
  constructor(
    private readonly store: Store,
    private readonly balances: Balances,
  ) {
    super();
  }

  async get(uuid: string, now: Instant): Promise<Person | undefined> {
    const row = await getRow(this.store, usersTable, uuid);
    return row && (await this.#withBalances([row], now))[0];
  }

  async list(
    criteria: UserCriteria,
    { limit, cursor }: ValidPageRequest,
    now: Instant,
  ): Promise<Page<Person>> {
    const after =
      cursor === undefined
        ? undefined
        : (decodeCursor(cursor, ['integer', 'text', 'text']) as [number, string, string]);
    const matches = await new UserSearch(this.store, criteria, limit + 1).matches(after);
    const { items, nextCursor } = pageOf(matches, limit, ({ place }) => place);
    return {
      items: await this.#withBalances(
        items.map(({ row }) => row),
        now,
      ),
      nextCursor,
    };
  }

  async activeAdminUuids(): Promise<readonly string[]> {
    return (await getRow(this.store, adminRosterTable, THE_STUDIO))?.adminUuids ?? [];
  }

  async #withBalances(rows: readonly UserRow[], now: Instant): Promise<Person[]> {
    const balanceOf = await this.balances.of(
      rows.map(({ uuid }) => uuid),
      now,
    );
    return rows.map((row) => {
      const { uuid, email, displayName, phone, timeZone, roles, active, emailConfirmed, erasedAt } =
        userState(row);
      const balance = balanceOf(uuid);
      return { uuid, email, displayName, phone, timeZone, roles, active, emailConfirmed, erasedAt, balance };
    });
  }
}
