import { isAdmin } from '../../../domain/actor.js';
import type { PastEvent } from '../../../domain/events/event.js';
import { canonicalEmail, sharedEmailNote } from '../../../domain/identity/email.js';
import { isErased } from '../../../domain/identity/erasure.js';
import type { UserEvent } from '../../../domain/identity/events.js';
import type { UserState } from '../../../domain/identity/state.js';
import { type Inspection, IntegrityCheck, type Report, type RunningCheck } from '../integrity-check.js';
import { getRow, scan } from '../reading.js';
import type { StoreReader } from '../store.js';
import { THE_STUDIO } from '../studio/studio.table.js';
import { searchTermsOf, searchTermsTable } from './search-terms.table.js';
import { adminRosterTable, emailClaimsTable, usersTable, userState } from './users.table.js';

export type People = ReadonlyMap<string, UserState>;

/** An address is one person, and an active admin remains. */
export class IdentityCheck extends IntegrityCheck {
  start(inspection: Inspection): RunningCheck {
    const history: UserHistory = { hadAdmin: false, people: new Set() };
    return {
      noteEvent: (event: PastEvent<UserEvent>) => note(history, event),
      finish: () => checkPeople(inspection, history),
    };
  }
}

interface UserHistory {
  hadAdmin: boolean;
  readonly people: Set<string>;
}

function note(history: UserHistory, event: UserEvent): void {
  if (event.type === 'user.created' || event.type === 'user.imported' || event.type === 'user.signed-up')
    history.people.add(event.userUuid);
  if (event.type === 'user.created' || event.type === 'user.roles-changed')
    history.hadAdmin ||= event.data.roles.includes('admin');
}

export async function readPeople({ reader }: Inspection): Promise<People> {
  const people = new Map<string, UserState>();
  for await (const row of scan(reader, usersTable.byKey)) people.set(row.uuid, userState(row));
  return people;
}

async function checkPeople(inspection: Inspection, history: UserHistory): Promise<void> {
  const { reader, report } = inspection;
  const people = await inspection.shared(readPeople);
  inspection.counts.people = people.size;
  for (const shared of sharedEmailNotes(people)) inspection.notes.push(shared);

  const claims = new Map<string, string>();
  for await (const { email, userUuid } of scan(reader, emailClaimsTable.byKey)) claims.set(email, userUuid);

  for (const user of people.values()) {
    if (!isErased(user) && (claims.get(user.email) ?? claims.get(canonicalEmail(user.email))) !== user.uuid)
      report(`Person ${user.uuid} does not hold the claim on their address.`);
  }
  for (const uuid of history.people) {
    if (!people.has(uuid)) report(`An event names person ${uuid}, who is not stored.`);
  }
  for (const [email, userUuid] of claims) {
    if (canonicalEmail(people.get(userUuid)?.email ?? '') !== canonicalEmail(email))
      report(`Person ${userUuid} claims an address that is not theirs.`);
  }
  for await (const uuid of misindexedPeople(reader)) {
    report(`The search index is wrong for person ${uuid}. Run \`spotter migrate --repeat\`.`);
  }

  const listed = (await getRow(reader, adminRosterTable, THE_STUDIO))?.adminUuids ?? [];
  const admins = [...people.values()].filter((user) => user.active && isAdmin(user)).map(({ uuid }) => uuid);
  if ((history.hadAdmin || listed.length > 0) && admins.length === 0) report('No active admin remains.');
  if (listed.toSorted().join() !== admins.toSorted().join()) {
    report('The list of admins differs from the people who are active admins.');
  }
}

/** Format 1 let two people have two spellings of one address. That is no damage, but it waits for an admin. */
function sharedEmailNotes(people: People): string[] {
  const holders = new Map<string, string>();
  return [...people.values()].flatMap((person) => {
    if (isErased(person)) return [];
    const email = canonicalEmail(person.email);
    const otherUuid = holders.get(email);
    holders.set(email, person.uuid);
    return otherUuid ? sharedEmailNote(otherUuid, person.uuid) : [];
  });
}

/** An erasure that was interrupted leaves notes behind, and nothing else would remind anyone of them. */
export function checkErased(person: UserState | undefined, holder: string, report: Report): void {
  if (!person || !isErased(person)) return;
  report(`Person ${person.uuid} is erased, but ${holder} still has a note. Erase them again.`);
}

/** Those whom a search would miss, or would find under a name that is not theirs. */
async function* misindexedPeople(reader: StoreReader): AsyncIterable<string> {
  const stored = new Map<string, string[]>();
  for await (const { term, userUuid } of scan(reader, searchTermsTable.byKey)) {
    stored.set(userUuid, [...(stored.get(userUuid) ?? []), term]);
  }
  for await (const user of scan(reader, usersTable.byKey)) {
    if (searchTermsOf(user).sort().join() !== (stored.get(user.uuid) ?? []).sort().join()) yield user.uuid;
  }
}
