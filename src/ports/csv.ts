import { Readable } from 'node:stream';
import type { CsvExport, CsvRow } from '../app/back-office/import-export/csv-export.js';
import { guarded } from '../app/back-office/import-export/formula-guard.js';
import { yieldToEventLoop } from '../app/back-office/import-export/yield-to-event-loop.js';
import { inMajorUnits } from '../domain/currency.js';

/** Without it, Excel reads the file in the machine's own code page. */
const BYTE_ORDER_MARK = '\ufeff';

/**
 * Reads from the store only as fast as the stream is consumed, and stops when it is destroyed.
 * The first batch is read before this returns, so a store that is down is still a proper refusal.
 */
export async function csvOf(sheet: CsvExport): Promise<Readable> {
  const { stringify } = await import('csv-stringify/sync');
  const write = (rows: readonly CsvRow[]): string =>
    stringify(
      rows.map((row) => row.map(cellText)),
      {
        record_delimiter: '\r\n',
        quoted_match: /[;\t\r\n]/,
      },
    );
  const batches = sheet.batches[Symbol.asyncIterator]();
  let batch = await batches.next();

  async function* chunks(): AsyncIterable<string> {
    yield BYTE_ORDER_MARK + write([sheet.headings]);
    for (; !batch.done; batch = await batches.next()) {
      yield write(batch.value);
      await yieldToEventLoop();
    }
  }
  return Readable.from(chunks(), { highWaterMark: 1 });
}

function cellText(cell: CsvRow[number]): string | number | undefined {
  if (typeof cell === 'string') return guarded(cell);
  return typeof cell === 'object' ? inMajorUnits(cell) : cell;
}
