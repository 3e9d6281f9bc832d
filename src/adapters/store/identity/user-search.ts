import type { UserCriteria } from '../../../app/identity/users/users.read-model.js';
import { normalizeEmail } from '../../../domain/identity/email.js';
import { hasWords, searchWords } from '../../../domain/identity/name-search.js';
import { findRows, getRows, positionOf, scanBatches, startingWith } from '../reading.js';
import type { Criteria, Position, StoreReader } from '../store.js';
import type { Lookup } from '../table.js';
import { searchTermsOf, searchTermsTable, termStartsFor, wholeNameIn } from './search-terms.table.js';
import {
  nameKeyOf,
  ROLE_COLUMNS,
  spellingsOf,
  type UserRow,
  usersByEmail,
  usersByName,
  usersTable,
} from './users.table.js';

export interface Match {
  readonly row: UserRow;
  /** Which of the search's passes found it, and where in that pass's index. */
  readonly place: readonly [pass: number, ...Position];
}

type Pass = (after?: Position) => AsyncIterable<readonly [UserRow, Position]>;

/** Enough terms to tell a rare pair of words from a common one. */
const SAMPLE = 30;

/**
 * One search for people, in passes that each read one range of an index: names that start as typed, then
 * names that have the words elsewhere, then email addresses. Each pass leaves out whom an earlier one finds.
 */
export class UserSearch {
  readonly #nameKey: string;
  readonly #words: readonly string[];

  constructor(
    private readonly reader: StoreReader,
    private readonly criteria: UserCriteria,
    private readonly wanted: number,
  ) {
    const { search = '' } = criteria;
    this.#nameKey = nameKeyOf(search);
    this.#words = search.includes('@') ? [] : searchWords(search);
  }

  /** As many as are wanted, or all that are left. */
  async matches([firstPass, ...position]: Match['place'] | readonly [0] = [0]): Promise<Match[]> {
    const matches: Match[] = [];
    for (const [number, pass] of this.#passes().entries()) {
      if (number < firstPass) continue;
      const after = number === firstPass && position.length === 2 ? position : undefined;
      for await (const [row, at] of pass(after)) {
        if (matches.push({ row, place: [number, ...at] }) === this.wanted) return matches;
      }
    }
    return matches;
  }

  #passes(): Pass[] {
    const byStart = this.#users(usersByName, this.#nameKey, () => true);
    if (this.#nameKey === '') return [byStart];
    const byEmail = spellingsOf(normalizeEmail(this.criteria.search ?? '')).map((start) =>
      this.#users(
        usersByEmail,
        start,
        ({ displayName }) => !this.#startsAsTyped(displayName) && !this.#hasWordsElsewhere(displayName),
      ),
    );
    return [byStart, ...this.#wordPasses(), ...byEmail];
  }

  #wordPasses(): Pass[] {
    if (this.#words.length === 0) return [];
    // Staff are few, however many members share their names.
    if (this.criteria.roles.some((role) => role !== 'attendee')) {
      return [this.#users(usersByName, '', (row) => this.#hasWordsElsewhere(row.displayName))];
    }
    const { alternatives, longNames } = termStartsFor(this.#words);
    return [alternatives, ...(longNames ? [[longNames]] : [])].map(
      (starts) => (after) => this.#underTerms(starts, after),
    );
  }

  #users(lookup: Lookup<UserRow>, start: string, accepts: (row: UserRow) => boolean): Pass {
    const where = Object.fromEntries(this.criteria.roles.map((role) => [ROLE_COLUMNS[role], true]));
    const batches = (after?: Position): AsyncIterable<UserRow[]> =>
      this.#batches(lookup, { where, ...startingWith(start), after });
    return async function* (after) {
      for await (const rows of batches(after)) {
        for (const row of rows) if (accepts(row)) yield [row, positionOf(lookup, row)];
      }
    };
  }

  async *#underTerms(starts: readonly string[], after?: Position): ReturnType<Pass> {
    // A later page stays in the range of the first.
    const start = starts.find((each) => after?.[1].startsWith(each)) ?? (await this.#rarestOf(starts));
    for await (const batch of this.#batches(searchTermsTable.byKey, { ...startingWith(start), after })) {
      const terms = batch.filter(({ term }) => {
        const name = wholeNameIn(term);
        return name === undefined || this.#hasWordsElsewhere(name);
      });
      const users = await getRows(
        this.reader,
        usersTable,
        terms.map(({ userUuid }) => userUuid),
      );
      for (const { term, userUuid } of terms) {
        const row = users.get(userUuid);
        if (!row || !this.#hasRoles(row) || !this.#hasWordsElsewhere(row.displayName)) continue;
        // Someone with two words that start alike is listed under one of them.
        if (searchTermsOf(row).find((own) => own.startsWith(start)) === term) yield [row, [term, term]];
      }
    }
  }

  async #rarestOf(starts: readonly string[]): Promise<string> {
    if (starts.length === 1) return starts[0] as string;
    const sample = async (start: string): Promise<number> =>
      (await findRows(this.reader, searchTermsTable.byKey, { ...startingWith(start), limit: SAMPLE })).length;
    const counts = await Promise.all(starts.map(sample));
    return starts[counts.indexOf(Math.min(...counts))] as string;
  }

  #batches<R>(lookup: Lookup<R>, criteria: Omit<Criteria<R>, 'limit'>): AsyncIterable<R[]> {
    return scanBatches(this.reader, lookup, criteria, this.wanted);
  }

  #hasRoles(row: UserRow): boolean {
    return this.criteria.roles.every((role) => row[ROLE_COLUMNS[role]]);
  }

  #startsAsTyped(name: string): boolean {
    return nameKeyOf(name).startsWith(this.#nameKey);
  }

  #hasWordsElsewhere(name: string): boolean {
    return this.#words.length > 0 && hasWords(name, this.#words) && !this.#startsAsTyped(name);
  }
}
