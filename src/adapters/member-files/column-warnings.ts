import { MEMBER_FIELDS, type MemberField } from '../../app/back-office/import-export/column-choices.js';
import { couldBe, looksLikeMoney, mayBeMoney } from './column-contents.js';
import type { ColumnMapping } from './column-mapping.js';
import { listOf, textOf } from './grid.js';
import { meaningOf } from './headings.js';
import type { Column } from './survey.js';

const FIELD_WORDS: Record<MemberField, string> = {
  email: 'the email address',
  name: 'the name',
  firstName: 'the first name',
  middleName: 'the middle name',
  lastName: 'the last name',
  phone: 'the phone',
  credits: 'the credits',
  expires: 'the expiry',
  packs: 'the credit packs',
  timeZone: 'the time zone',
  active: 'whether someone is active',
};

const labelsOf = (columns: readonly Column[]): string => listOf(columns.map(({ label }) => label));

/** Every guess about the columns that could be wrong. What the admin chose is no guess. */
export function columnWarnings(mapping: ColumnMapping): string[] {
  const guessed = MEMBER_FIELDS.filter((field) => !mapping.isChosen(field));
  return [
    ...aboutMoney(mapping),
    ...guessed.flatMap((field) => aboutField(mapping, field) ?? []),
    ...aboutNames(mapping),
  ];
}

function aboutField(mapping: ColumnMapping, field: MemberField): string | undefined {
  const what = FIELD_WORDS[field];
  const taken = mapping.columnsOf(field);
  const [first] = taken;
  const rivals = mapping.unread.filter(
    (column) => couldBe(field, column) && !(field === 'credits' && looksLikeMoney(column)),
  );

  if (first && rivals.length > 0) {
    return `Spotter reads ${what} from ${first.label}, and not from ${labelsOf(rivals)}. Check that this is right.`;
  }
  if (taken.filter(({ samples }) => samples.length > 0).length > 1) {
    return `Spotter reads ${what} from the first of ${labelsOf(taken)} that a row has filled in.`;
  }
  if (first && meaningOf(first.heading)?.field !== field) {
    return `Spotter reads ${what} from ${first.label}, going by its values alone.`;
  }
  if (first || rivals.length === 0) return undefined;
  if (field === 'credits' && mapping.columnsOf('packs').length === 0) {
    return `No credits are imported, but ${labelsOf(rivals)} may hold them.`;
  }
  if (field === 'expires' && mapping.columnsOf('credits').length > 0) {
    return `The credits will never expire, but ${labelsOf(rivals)} may hold their expiry.`;
  }
  return undefined;
}

function aboutMoney(mapping: ColumnMapping): string[] {
  const [credits] = mapping.columnsOf('credits');
  if (credits && looksLikeMoney(credits)) {
    return [`The values in ${credits.label} look like money, but are read as credits.`];
  }
  if (mapping.isChosen('credits')) return [];

  const warnings: string[] = [];
  const money = mapping.unread.filter((column) => couldBe('credits', column) && looksLikeMoney(column));
  if (money.length > 0) {
    warnings.push(`The values in ${labelsOf(money)} look like money, so they are not read as credits.`);
  }
  if (credits && mayBeMoney(credits)) {
    warnings.push(
      `Spotter reads the credits from ${credits.label}. Check that it counts visits, and not money.`,
    );
  }
  return warnings;
}

function aboutNames(mapping: ColumnMapping): string[] {
  const [whole, first, last] = (['name', 'firstName', 'lastName'] as const).map(
    (field) => mapping.columnsOf(field)[0],
  );
  const half = first ?? last;
  if (!whole && half && !(first && last) && mapping.unread.length > 0) {
    return [`Only ${half.label} is read as the name. Check that no other column holds the rest of it.`];
  }
  if (!whole || !first || !last) return [];
  // Where a file has a whole name beside its parts, the parts win.
  const firstNames = first.samples.map(textOf);
  if (whole.samples.length === 0 || whole.mostly((name) => firstNames.some((part) => name.includes(part)))) {
    return [];
  }
  return [`Spotter reads the name from ${labelsOf([first, last])} where ${whole.label} says something else.`];
}
