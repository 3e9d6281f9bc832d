import { CsvError, type Options, Parser } from 'csv-parse';
import { parse } from 'csv-parse/sync';
import { yieldToEventLoop } from '../../app/back-office/import-export/yield-to-event-loop.js';
import { message } from '../../domain/message.js';
import type { Decoded } from './decode.js';
import { type Grid, type GridRow, MAX_COLUMNS, Unreadable } from './grid.js';
import { ROWS_SEARCHED_FOR_HEADER } from './header.js';
import { fieldsNamedIn } from './headings.js';

const SEPARATORS = [',', ';', '\t', '|'];
const ONE_ADDRESS = /^[^\s@,;|]+@[^\s@,;|]+$/;
const CHUNK_BYTES = 32 * 1024;

const LENIENT: Options = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  relax_quotes: true,
  trim: true,
  ignore_last_delimiters: MAX_COLUMNS,
};

/** CSV, TSV and their relatives. */
export function textGrid({ text, encoding }: Decoded): Grid {
  const separator = /^"?sep=(.)/i.exec(text)?.[1] ?? separatorOf(text);
  const bytes = Buffer.from(text);
  return { encoding, separated: true, batches: () => rowsOf(bytes, separator) };
}

/**
 * The one that yields known headings, or else email addresses in cells of their own.
 * Counting them would be misled by titles, notes and decimal commas.
 */
function separatorOf(text: string): string {
  const start = text.slice(0, CHUNK_BYTES);
  const scores = SEPARATORS.map((delimiter) => {
    const rows = parse(start, {
      ...LENIENT,
      delimiter,
      skip_records_with_error: true,
      to: ROWS_SEARCHED_FOR_HEADER,
    });
    const headings = Math.max(0, ...rows.map((cells) => fieldsNamedIn(cells).size));
    const addresses = rows.filter((cells) => cells.some((cell) => ONE_ADDRESS.test(cell))).length;
    return (headings > 1 ? headings * ROWS_SEARCHED_FOR_HEADER : 0) + addresses;
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))] as string;
}

async function* rowsOf(bytes: Buffer, delimiter: string): AsyncIterable<GridRow[]> {
  let line = 1;
  const rows: GridRow[] = [];
  const parser = new Parser({ ...LENIENT, delimiter }).on('data', (cells: string[]) => {
    if (cells.some((cell) => cell.trim() !== '')) rows.push({ line, cells });
    line += cells.reduce((lines, cell) => lines + (cell.match(/\r\n?|\n/g)?.length ?? 0), 1);
  });
  // The callbacks below are given the same error.
  parser.on('error', () => undefined);
  await yieldToEventLoop();

  for (let at = 0; at < bytes.length + CHUNK_BYTES; at += CHUNK_BYTES) {
    const error = await new Promise<unknown>((resolve) => {
      if (at < bytes.length) parser.write(bytes.subarray(at, at + CHUNK_BYTES), resolve);
      else parser.end(resolve);
    });
    await yieldToEventLoop();
    yield rows.splice(0);
    if (error instanceof CsvError) {
      throw new Unreadable(line, message('import.row.openQuote'));
    }
    if (error instanceof Error) throw error;
  }
}
