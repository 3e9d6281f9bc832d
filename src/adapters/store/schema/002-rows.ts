import { canonicalEmail, sharedEmailNote } from '../../../domain/identity/email.js';
import { isErased } from '../../../domain/identity/erasure.js';
import type { TimeOffState } from '../../../domain/scheduling/time-off/time-off.js';
import { type CalendarDate, dateOfDay } from '../../../domain/time/calendar-date.js';
import type { Instant } from '../../../domain/time/instant.js';
import { TimeZone } from '../../../domain/time/time-zone.js';
import { searchTermsOf, searchTermsTable } from '../identity/search-terms.table.js';
import {
  adminRosterTable,
  emailClaimsTable,
  nameKeyOf,
  type UserRow,
  usersTable,
} from '../identity/users.table.js';
import { timeOffTable } from '../scheduling/calendar.table.js';
import { StoredSchedules } from '../scheduling/schedules.repository.js';
import { THE_STUDIO } from '../studio/studio.table.js';
import type { RowMigration } from './row-migration.js';

const indexNames: RowMigration<UserRow> = {
  name: '2-index-names',
  table: usersTable,
  async migrate(rows, changes) {
    const terms = rows.flatMap((row) => {
      const user = { ...row, nameKey: isErased(row) ? undefined : nameKeyOf(row.displayName) };
      if (user.nameKey !== row.nameKey) changes.put(usersTable, user);
      return searchTermsOf(user).map((term) => ({ term, userUuid: user.uuid }));
    });
    const stored = await changes.readUnchecked(
      searchTermsTable,
      terms.map(({ term }) => term),
    );
    for (const [at, term] of terms.entries()) if (!stored[at]) changes.put(searchTermsTable, term);
  },
};

/** There are some only if a server of format 1 renamed or erased someone while the store was being upgraded. */
const dropOutdatedTerms: RowMigration<{ term: string; userUuid: string }> = {
  name: '2-drop-outdated-terms',
  table: searchTermsTable,
  async migrate(rows, changes) {
    const users = await changes.readUnchecked(
      usersTable,
      rows.map(({ userUuid }) => userUuid),
    );
    for (const [at, { term }] of rows.entries()) {
      const user = users[at];
      if (!user || !searchTermsOf(user).includes(term)) await changes.remove(searchTermsTable, term);
    }
  },
};

const claimCanonicalEmails: RowMigration<UserRow> = {
  name: '2-claim-canonical-emails',
  table: usersTable,
  async migrate(rows, changes) {
    const notes: string[] = [];
    for (const { uuid, email } of rows) {
      const canonical = canonicalEmail(email);
      if (canonical === email) continue;
      const claim = await changes.read(emailClaimsTable, canonical);
      if (!claim) {
        await changes.remove(emailClaimsTable, email);
        changes.put(emailClaimsTable, { email: canonical, userUuid: uuid });
      } else if (claim.userUuid !== uuid) {
        const [roster] = await changes.readUnchecked(adminRosterTable, [THE_STUDIO]);
        const data = { otherUuid: claim.userUuid, adminUuids: roster?.adminUuids ?? [] };
        changes.record([{ type: 'user.email-shared', userUuid: uuid, data }]);
        notes.push(sharedEmailNote(uuid, claim.userUuid));
      }
    }
    return notes;
  },
};

/** Format 1 kept only moments. One at the trainer's midnight is taken for a date, as the web app showed it. */
const dateTimeOff: RowMigration<TimeOffState> = {
  name: '2-date-time-off',
  table: timeOffTable,
  async migrate(rows, changes) {
    for (const row of rows) {
      if (row.firstDay ?? row.lastDay) continue;
      const zone = TimeZone.named((await new StoredSchedules(changes).get(row.trainerUuid)).timeZone);
      const dateAt = (moment: Instant, daysOn: number): CalendarDate | undefined =>
        zone.startOf(zone.dayAt(moment)) === moment ? dateOfDay(zone.dayAt(moment) + daysOn) : undefined;
      changes.put(timeOffTable, { ...row, firstDay: dateAt(row.start, 0), lastDay: dateAt(row.end, -1) });
    }
  },
};

export const FORMAT_2_ROWS: readonly RowMigration[] = [
  dropOutdatedTerms,
  indexNames,
  claimCanonicalEmails,
  dateTimeOff,
];
