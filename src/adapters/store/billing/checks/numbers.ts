import {
  documentNumber,
  NUMBER_SERIES,
  type NumberingEvent,
  type NumberSeries,
} from '../../../../domain/billing/books/numbering.js';
import type { Inspection, Report } from '../../integrity-check.js';
import { getRow, scan } from '../../reading.js';
import { numberingTable, receiptsTable } from '../books.table.js';

type Raise = NumberingEvent['data'];

const numbersAndKinds = receiptsTable.pick('number', 'kind');

/** Each series runs from 1 up to its counter, and skips only what an admin has had it skip. */
export async function checkNumbers({ reader, report }: Inspection, raises: readonly Raise[]): Promise<void> {
  const issued: Record<NumberSeries, number[]> = { receipts: [], creditNotes: [] };
  for await (const { number, kind } of scan(reader, numbersAndKinds.byKey)) {
    const series = kind === 'receipt' ? 'receipts' : 'creditNotes';
    const count = Number(/\d+$/.exec(number)?.[0]);
    if (number === documentNumber(series, count)) issued[series].push(count);
    else report(`The ${kind} ${number} has a number that is not of its series.`);
  }
  for (const series of Object.keys(NUMBER_SERIES) as NumberSeries[]) {
    const own = raises.filter((raise) => raise.series === series);
    const expected = nextAfter(series, issued[series], own, report);
    const { next = 1 } = (await getRow(reader, numberingTable, series)) ?? {};
    if (next !== expected)
      report(
        `The next number would be ${documentNumber(series, next)}, but should be ${documentNumber(series, expected)}.`,
      );
  }
}

function nextAfter(series: NumberSeries, counts: number[], raises: readonly Raise[], report: Report): number {
  const steps = [...counts.map((count) => ({ from: count, to: count + 1 })), ...raises];
  let next = 1;
  for (const { from, to } of steps.sort((a, b) => a.from - b.from)) {
    const [expected, found] = [documentNumber(series, next), documentNumber(series, from)];
    if (from > next) report(`The numbers have a gap from ${expected} until before ${found}.`);
    if (from < next) report(`The number ${found} is both used and skipped.`);
    next = Math.max(next, to);
  }
  return next;
}
