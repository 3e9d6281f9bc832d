import type { MemberField } from '../../app/back-office/import-export/column-choices.js';
import { readDate } from './dates.js';
import { hasAddress } from './grid.js';
import { meaningOf, wordsIn } from './headings.js';
import type { Column } from './survey.js';

const CODES = Intl.supportedValuesOf('currency').filter((code) => !/^(ALL|TOP|TRY|CUP)$/.test(code));
const CURRENCY = new RegExp(`\\p{Sc}|(?<!\\p{L})(${CODES.join('|')}|kr|zł|Kč|Ft|Fr)(?!\\p{L})`, 'u');
const MONEY_WORDS =
  /\b(eur|euros?|usd|gbp|chf|dollars?|pounds?|money|cash|price|paid|owed|owing|due|account)\b/;
const WITH_CENTS = /\d[.,]\d\d\)?$/;
const WITH_FRACTION = /\d[.,](0[1-9]|[1-9]\d?)\)?$/;

const ABOUT_CREDITS = /credit|visit|session|class|lesson|punch|remain|balance|\bleft\b|guthaben|saldo/;
const ABOUT_EXPIRY = /expir|\bexp\b|valid|until|\bends?\b/;
const OTHER_NUMBERS = /\b(id|no|nr|number|age|zip|post\w*|weight|height|row|index|year|month|day)\b/;
const OTHER_DATES =
  /birth|\b(born|dob|last|first|since|added)\b|join|creat|start|activat|purchas|sign|regist|stamp|updat/;

const isCount = (text: string): boolean => /^-?\d{1,3}([.,]0+)?$/.test(text);

function isDate(text: string): boolean {
  const { date, undecided } = /^\d+$/.test(text) ? {} : readDate(text, undefined);
  return date !== undefined || undecided === true;
}

export const holdsAddresses = (column: Column): boolean => column.mostly(hasAddress);

export function looksLikeMoney(column: Column): boolean {
  const words = wordsIn(column.heading);
  return (
    CURRENCY.test(column.heading) ||
    MONEY_WORDS.test(words) ||
    column.mostly((text) => /\d/.test(text) && CURRENCY.test(text)) ||
    (/balance|saldo/.test(words) && column.some(WITH_CENTS)) ||
    (mayBeMoney(column) && column.some(WITH_FRACTION))
  );
}

/** Its heading is one that other systems use for money as well as for visits. */
export function mayBeMoney(column: Column): boolean {
  const words = wordsIn(column.heading);
  return /balance|guthaben|^credit$/.test(words) || (words === 'remaining' && column.some(WITH_CENTS));
}

/** Whether someone might take this column for the field. The values count too, so this holds in any language. */
export function couldBe(field: MemberField, column: Column): boolean {
  if (column.samples.length === 0) return false;
  if (meaningOf(column.heading)?.field === field) return true;
  const words = wordsIn(column.heading);
  switch (field) {
    case 'email':
      return holdsAddresses(column);
    case 'credits':
      if (ABOUT_CREDITS.test(words)) return column.mostly((text) => /\d/.test(text) && !isDate(text));
      return column.mostly(isCount) && !OTHER_NUMBERS.test(words) && column.heading !== '#';
    case 'expires':
      if (ABOUT_EXPIRY.test(words)) return column.some(/\d/);
      return column.mostly(isDate) && !OTHER_DATES.test(words);
    default:
      return false;
  }
}
