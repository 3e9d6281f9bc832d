import { nameWords } from '../../../domain/identity/name-search.js';
import { Table } from '../table.js';
import type { UserRow } from './users.table.js';

/**
 * The index by which people are found. A term is `partner|word name uuid`, so those for the start of a word
 * are neighbors in the order of keys. Ana Cruz has four:
 *
 *     |ana …    |cruz …      for a search of one word
 *     cr|ana …  an|cruz …    for two or more, so that "Cruz Ana" reads neither every Ana nor every Cruz
 */
export const searchTermsTable = new Table<{ term: string; userUuid: string }>('search_terms', 'term', {
  term: 'text',
  userUuid: 'text',
});

const PARTNER_LETTERS = 2;
/** Pairs grow with the square of the words, so longer names have this one partner for all their words. */
const MAX_PAIRED_WORDS = 5;
const ANY_PARTNER = '*';
/** Keeps a term within what Firestore indexes. A search checks the whole name afterwards. */
const MAX_LETTERS = 30;

/** Someone erased has none. */
export function searchTermsOf({ uuid, displayName, nameKey }: UserRow): string[] {
  if (nameKey === undefined) return [];
  const words = nameWords(displayName);
  const terms = words.flatMap((word, at) => {
    const partners = words.length > MAX_PAIRED_WORDS ? [ANY_PARTNER] : partnersIn(words.toSpliced(at, 1));
    return ['', ...partners].map(
      (partner) => `${termStart(partner, word)} ${first(MAX_LETTERS, nameKey)} ${uuid}`,
    );
  });
  return [...new Set(terms)];
}

/**
 * Where to look for the people who have all of `words`, as starts of terms. Each is under every one of
 * `alternatives`, or else, with a long name, under `longNames`.
 */
export function termStartsFor(words: readonly string[]): { alternatives: string[]; longNames?: string } {
  const [longest = '', next = ''] = words;
  const alternatives = [
    ...partnersIn([next]).map((partner) => termStart(partner, longest)),
    ...(next ? partnersIn([longest]).map((partner) => termStart(partner, next)) : []),
  ];
  return alternatives.length > 0
    ? { alternatives, longNames: termStart(ANY_PARTNER, longest) }
    : { alternatives: [termStart('', longest)] };
}

/** The folded name of the person whose term this is, unless it was too long to fit. */
export function wholeNameIn(term: string): string | undefined {
  const name = term.slice(term.indexOf(' ') + 1, term.lastIndexOf(' '));
  return [...name].length < MAX_LETTERS ? name : undefined;
}

function partnersIn(words: readonly string[]): string[] {
  return words
    .filter((word) => [...word].length >= PARTNER_LETTERS)
    .map((word) => first(PARTNER_LETTERS, word));
}

const termStart = (partner: string, word: string): string => `${partner}|${first(MAX_LETTERS, word)}`;

const first = (letters: number, text: string): string => [...text].slice(0, letters).join('');
