import { invalidField } from './errors.js';

export interface Bounds {
  readonly minimum: number;
  readonly maximum: number;
}

export const MAX_NAME_LENGTH = 200;
export const MAX_NOTE_LENGTH = 1000;

export function validCount(field: string, value: number, { minimum, maximum }: Bounds): number {
  if (!Number.isInteger(value) || value < minimum || value > maximum) {
    throw invalidField('error.field.outOfBounds', { field, minimum, maximum });
  }
  return value;
}

/** In code points, so that an emoji counts as one character. */
export function lengthOf(text: string): number {
  return Array.from(text).length;
}

/** One line of text, without the spaces around it. */
export function validName(field: string, value: string, maxLength = MAX_NAME_LENGTH): string {
  const name = value.trim();
  if (name === '' || lengthOf(name) > maxLength) {
    throw invalidField('error.field.length', { field, maximum: maxLength });
  }
  if (/[\p{Cc}\p{Cs}]/u.test(name)) {
    throw invalidField('error.field.notOneLine', { field });
  }
  return name;
}

/** Free text, kept exactly as it was written. */
export function validNote(field: string, note: string): string {
  if (lengthOf(note) > MAX_NOTE_LENGTH) {
    throw invalidField('error.field.tooLong', { field, maximum: MAX_NOTE_LENGTH }, 'note-too-long');
  }
  if (/[\0\p{Cs}]/u.test(note)) {
    throw invalidField('error.field.notText', { field });
  }
  return note;
}

export const PERCENT_BOUNDS = { minimum: 0, maximum: 100 } as const;

/** With at most four decimals, as in 8.875. */
export function validPercent(field: string, value: number): number {
  if (!(value >= 0 && value <= 100) || Number(value.toFixed(4)) !== value) {
    throw invalidField('error.field.notAPercentage', { field });
  }
  return value;
}
