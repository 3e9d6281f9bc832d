import { posix } from 'node:path';
import { DomainError } from '../../domain/errors.js';
import { message } from '../../domain/message.js';
import {
  type Cell,
  type Grid,
  type GridRow,
  MAX_COLUMNS,
  shortened,
  UNCALCULATED,
  Unreadable,
} from './grid.js';
import { type NumberFormat, numberFormat } from './number-formats.js';
import type { Attributes, WorkbookParts, XmlListener } from './workbook-parts.js';

const DAYS_FROM_1900_TO_1904 = 1462;

interface Workbook {
  readonly sheets: readonly { name: string; hidden: boolean; path: string }[];
  readonly strings: readonly string[];
  /** By the number of a cell's style. */
  readonly formats: readonly (NumberFormat | undefined)[];
  readonly firstDay: number;
  /** Its writer left the formulas for a spreadsheet program to work out. */
  readonly uncalculated: boolean;
}

/** Readers that load a whole sheet would hold up the server, and take an error such as #N/A for an empty cell. */
export async function workbookGrids(parts: WorkbookParts): Promise<[Grid, ...Grid[]]> {
  const workbook = await describe(parts).catch(refuseWorkbook);
  const [first, ...others] = workbook.sheets.map(({ name, hidden, path }) => ({
    name,
    hidden,
    firstDay: workbook.firstDay,
    batches: () => rowsOf(parts, path, workbook),
  }));
  if (!first) throw new Unreadable(1, message('import.workbook.noSheet'));
  return [first, ...others];
}

export function refuseWorkbook(error: unknown): never {
  if (error instanceof DomainError || error instanceof Unreadable) throw error;
  const cause = (error as Error).message;
  throw new Unreadable(1, message('import.workbook.unreadable', { cause }));
}

async function* rowsOf(parts: WorkbookParts, path: string, workbook: Workbook): AsyncIterable<GridRow[]> {
  const rows: GridRow[] = [];
  const steps = parts.stream(path, sheetListener(workbook, rows));
  try {
    while (!(await steps.next().catch(refuseWorkbook)).done) yield rows.splice(0);
  } finally {
    await steps.return(undefined);
  }
}

const isTrue = (attribute: string | undefined): boolean => attribute === '1' || attribute === 'true';

async function describe(parts: WorkbookParts): Promise<Workbook> {
  const listed: { id?: string; name: string; hidden: boolean }[] = [];
  let firstDay = 0;
  let uncalculated = false;
  await parts.read('xl/workbook.xml', {
    open(tag, { name = '', state = 'visible', date1904, fullCalcOnLoad, ...others }) {
      if (isTrue(date1904)) firstDay = DAYS_FROM_1900_TO_1904;
      uncalculated ||= isTrue(fullCalcOnLoad);
      if (tag !== 'sheet') return;
      const id = Object.entries(others).find(([key]) => key.endsWith(':id'))?.[1];
      listed.push({ id, name: shortened(name), hidden: state !== 'visible' });
    },
  });
  // By id for a sheet, and by kind for the parts of which there is one.
  const paths = new Map<string | undefined, string>();
  await parts.read('xl/_rels/workbook.xml.rels', {
    open(_, { Id, Type, Target }) {
      if (!Type || !Target) return;
      const path = posix.resolve('/xl', Target).slice(1);
      paths.set(Id, path).set(posix.basename(Type), path);
    },
  });
  // By path, so that a part which is listed many times is read once.
  const sheets = new Map<string, Workbook['sheets'][number]>();
  for (const { id, ...sheet } of listed) {
    const path = paths.get(id);
    if (path !== undefined) sheets.set(path, { ...sheet, path });
  }

  const strings: string[] = [];
  const text = new RichText();
  await parts.read(paths.get('sharedStrings'), {
    open: (name) => text.open(name),
    close: (name, content) => (name === 'si' ? strings.push(text.take()) : text.close(name, content)),
  });
  const formats = await formatsOfStyles(parts, paths.get('styles'));
  return { sheets: [...sheets.values()], strings, formats, firstDay, uncalculated };
}

async function formatsOfStyles(parts: WorkbookParts, path: string | undefined): Promise<Workbook['formats']> {
  const codes = new Map<string, string>();
  const formats: (NumberFormat | undefined)[] = [];
  let ofCells = false;
  await parts.read(path, {
    open(name, { numFmtId = '', formatCode = '' }) {
      if (name === 'numFmt') codes.set(numFmtId, formatCode);
      if (name === 'cellXfs') ofCells = true;
      if (name === 'xf' && ofCells) formats.push(numberFormat(numFmtId, codes.get(numFmtId)));
    },
    close: (name) => (ofCells &&= name !== 'cellXfs'),
  });
  return formats;
}

function sheetListener(workbook: Workbook, rows: GridRow[]): XmlListener {
  const text = new RichText();
  let line = 0;
  let column = 0;
  let cells: Cell[] = [];
  let cell: Attributes = {};
  let isFormula = false;
  let result: string | undefined;
  return {
    open(name, attributes) {
      if (name === 'row') [line, column, cells] = [rowOf(attributes.r) || line + 1, 0, []];
      else if (name === 'c') [cell, column] = [attributes, columnOf(attributes.r) || column + 1];
      else text.open(name);
      if (name === 'c') [isFormula, result] = [false, undefined];
      if (name === 'f') isFormula = true;
    },
    close(name, content) {
      if (name === 'v' || name === 'is') {
        result = name === 'v' ? content : 'inline';
        const value = name === 'v' ? valueOf(cell, content, workbook) : text.take();
        if (String(value).trim() !== '' && column <= MAX_COLUMNS) cells[column - 1] = value;
      } else if (name === 'c') {
        if (isFormula && lacksResult(cell, result, workbook) && column <= MAX_COLUMNS) {
          cells[column - 1] = UNCALCULATED;
        }
      } else if (name === 'row' && cells.length > 0) {
        rows.push({ line, cells });
      } else text.close(name, content);
    },
  };
}

/** A library that cannot calculate writes no result, or writes 0 and asks for the workbook to be calculated. */
function lacksResult(
  { t: type }: Attributes,
  result: string | undefined,
  { uncalculated }: Workbook,
): boolean {
  if (result === undefined) return true;
  return result === '' ? type !== 'str' || uncalculated : result === '0' && uncalculated;
}

const rowOf = (reference = ''): number => (/^\d{1,7}$/.test(reference) ? Number(reference) : 0);

/** `AB7` is in column 28. */
function columnOf(reference = ''): number {
  const letters = /^[A-Z]{0,3}/.exec(reference)?.[0] ?? '';
  return [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0);
}

function valueOf({ t: type = 'n', s: style = '0' }: Attributes, value: string, workbook: Workbook): Cell {
  if (type === 's') return workbook.strings[Number(value)] ?? '#REF!';
  if (type === 'd') return value.slice(0, 'YYYY-MM-DD'.length);
  if (type === 'b') return value === '1' ? 'true' : 'false';
  if (type !== 'n' || value === '') return value;
  // A sum can be a hair off the whole number that the spreadsheet shows.
  const number = Number(Number(value).toPrecision(15));
  if (!Number.isFinite(number)) return '#NUM!';
  return workbook.formats[Number(style)]?.(number, workbook.firstDay) ?? number;
}

/** Joins the runs of one text, without the hints on how to pronounce it. */
class RichText {
  #text = '';
  #inHint = false;

  open(name: string): void {
    if (name === 'rPh') this.#inHint = true;
  }

  close(name: string, content: string): void {
    if (name === 'rPh') this.#inHint = false;
    if (name === 't' && !this.#inHint) this.#text += content;
  }

  take(): string {
    const text = this.#text;
    this.#text = '';
    return text.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  }
}
