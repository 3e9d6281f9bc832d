import { unguarded } from '../../app/back-office/import-export/formula-guard.js';
import type { SettlingOption } from '../../domain/back-office/member-list/remarks.js';
import { type Message, message, type MessageValue } from '../../domain/message.js';

/** A number that a workbook shows with more than its digits: leading zeros, brackets or a currency. */
export class FormattedNumber {
  constructor(
    readonly value: number,
    private readonly shown: string,
  ) {}

  toString(): string {
    return this.shown;
  }
}

/** Only a workbook knows a number from text. */
export type Cell = string | number | FormattedNumber;

/** Stands in for a formula whose result the workbook does not hold. */
export const UNCALCULATED = '#UNCALCULATED!';

export interface GridRow {
  /** Where the row starts. */
  readonly line: number;
  readonly cells: readonly Cell[];
}

/** A text file or one sheet of a workbook. */
export interface Grid {
  /** The rows that are not empty, from the top each time. */
  readonly batches: () => AsyncIterable<readonly GridRow[]>;
  /** Of a sheet. */
  readonly name?: string;
  readonly hidden?: boolean;
  /** The days to add to a number that stands for a date. */
  readonly firstDay?: number;
  /** Of a text file. */
  readonly encoding?: string;
  /** A separator inside a value moves every later cell into the wrong column. */
  readonly separated?: boolean;
}

export const MAX_COLUMNS = 1000;

/** Nothing can be read from this line on. */
export class Unreadable extends Error {
  constructor(
    readonly line: number,
    readonly reason: Message,
    readonly option?: SettlingOption,
  ) {
    super(reason.key);
  }
}

export const isFilled = (cell: Cell | undefined): boolean => cell !== undefined && cell !== '';

export const hasAddress = (cell: Cell | undefined): boolean =>
  typeof cell === 'string' && /[^\s@]@[^\s@.]+\.[^\s@]/.test(cell.slice(0, 300));

/** Most cells need no cleaning, and a list can have millions. */
const PLAIN = /^[\w .,@+/:-]*$/;

/** On one line, and without what an export adds to keep it text: an apostrophe, or `="…"`. */
export function textOf(cell: Cell = ''): string {
  if (typeof cell === 'string' && PLAIN.test(cell)) return cell.trim();
  const text = String(cell)
    .replace(/[\0\u200b\u200e\u200f\u202a-\u202e\ufeff]/g, '')
    .replace(/[\t\r\n\u00a0]+/g, ' ')
    .trim();
  return unguarded(/^="([^"]*)"$/.exec(text)?.[1] ?? text).normalize('NFC');
}

/** A cell as a preview shows it: short, and safe to print in a terminal. */
export function shortened(cell: Cell, length = 40): string {
  const text = String(cell);
  const shown = Array.from(text.slice(0, length * 2))
    .slice(0, length)
    .join('');
  return `${shown.replace(/\p{C}/gu, ' ')}${shown === text ? '' : '…'}`;
}

/** A cell as a message shows it. */
export const quoted = (cell: Cell): string => `"${shortened(cell)}"`;

const MAX_NAMED = 10;

/** A list that is short enough for a message, such as `"A", "B", and 3 more`. */
export function listOf(names: readonly MessageValue[]): MessageValue[] {
  const count = names.length - MAX_NAMED;
  return count > 0 ? [...names.slice(0, MAX_NAMED), message('import.list.more', { count })] : [...names];
}

/** Whether the admin means this heading or sheet. */
export function isCalled(cell: Cell | undefined, name: string): boolean {
  const plain = (text: Cell = ''): string => textOf(text).toLowerCase().replace(/ +/g, ' ');
  return plain(cell) === plain(name);
}
