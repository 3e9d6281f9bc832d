import type { DateOrder } from '../../app/back-office/import-export/member-files.js';
import { assertListRows } from '../../domain/back-office/member-list/member-list.js';
import { type Message, message } from '../../domain/message.js';
import { orderShownBy } from './dates.js';
import { type Cell, type Grid, type GridRow, hasAddress, isFilled, quoted, textOf } from './grid.js';
import { type DecimalMark, markShownBy } from './numbers.js';

const SAMPLES = 50;

/** What one column holds, and what its cells show together about how they are written. */
export class Column {
  /** Its first values, from rows that have an email address, and so not from a footer. */
  readonly samples: Cell[] = [];
  /** In the order in which they were first shown. */
  readonly dateOrders = new Set<DateOrder>();
  decimalMark: DecimalMark | undefined;
  lastLineWithAddress = 0;

  constructor(
    /** From 0. */
    readonly at: number,
    readonly heading: string,
  ) {}

  /** As a message names it. */
  get label(): Message {
    const number = this.at + 1;
    return this.heading === ''
      ? message('import.column.numbered', { number })
      : message('import.column.headed', { heading: quoted(this.heading), number });
  }

  some(pattern: RegExp): boolean {
    return this.samples.some((cell) => pattern.test(textOf(cell)));
  }

  mostly(test: (text: string) => boolean): boolean {
    return this.samples.filter((cell) => test(textOf(cell))).length * 2 > this.samples.length;
  }

  take(line: number, cell: Cell, ofPerson: boolean): void {
    if (ofPerson && this.samples.length < SAMPLES) this.samples.push(cell);
    if (hasAddress(cell)) this.lastLineWithAddress = line;
    this.decimalMark ??= markShownBy(cell);
    const order = orderShownBy(cell);
    if (order) this.dateOrders.add(order);
  }
}

/** A first pass over the rows under the header. Gives the columns that have a heading or a value. */
export async function surveyColumns(grid: Grid, header: GridRow | undefined): Promise<Column[]> {
  const columns: Column[] = [];
  header?.cells.forEach((cell, at) => {
    if (isFilled(cell)) columns[at] = new Column(at, textOf(cell));
  });
  let count = 0;
  for await (const rows of grid.batches()) {
    for (const { line, cells } of rows) {
      if (header && line <= header.line) continue;
      assertListRows(++count);
      const ofPerson = cells.some(hasAddress);
      cells.forEach((cell, at) => {
        if (isFilled(cell)) (columns[at] ??= new Column(at, '')).take(line, cell, ofPerson);
      });
    }
  }
  return columns.filter(Boolean);
}
