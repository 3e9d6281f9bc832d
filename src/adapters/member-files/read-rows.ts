import { MEMBER_FIELDS } from '../../app/back-office/import-export/column-choices.js';
import type { MemberList } from '../../domain/back-office/member-list/member-list.js';
import { message } from '../../domain/message.js';
import type { ColumnMapping } from './column-mapping.js';
import { Footers } from './footers.js';
import { type Cell, type Grid, type GridRow, hasAddress, isFilled, quoted, textOf } from './grid.js';
import { isKnownHeader } from './headings.js';
import { type Conventions, type Fields, RowReader } from './row-reader.js';

/** A grid, and all that is known about it before its people are read. */
export interface Table {
  readonly grid: Grid;
  readonly header: GridRow | undefined;
  readonly mapping: ColumnMapping;
  readonly conventions: Conventions;
}

/** The second pass: each row becomes a member of `list`, a problem, or a warning that it is left out. */
export async function readRows(
  { grid, header, mapping, conventions }: Table,
  list: MemberList,
): Promise<void> {
  const reader = new RowReader(list, conventions);
  const footers = new Footers(mapping.columnsOf('email')[0]?.lastLineWithAddress ?? 0);
  const isHeaderAgain = (cells: readonly Cell[]): boolean =>
    header !== undefined &&
    mapping.columns.every(
      (column) => !mapping.fieldOf(column) || textOf(cells[column.at]) === column.heading,
    );
  let leftOut: GridRow[] = [];

  for await (const rows of grid.batches()) {
    for (const row of rows) {
      const { line, cells } = row;
      const fields = fieldsOf(cells, mapping);
      const isPerson = hasAddress(fields.email);
      if (header && line <= header.line) {
        if (isPerson) list.warnings.add(line, message('import.row.aboveHeader'));
      } else if (!isPerson && isKnownHeader(cells) && !isHeaderAgain(cells)) {
        return list.refuse({ line, message: message('import.row.anotherTable') });
      } else if ((!isPerson && isHeaderAgain(cells)) || footers.isFooter(row, fields)) {
        leftOut.push(row);
      } else {
        warnOf(leftOut, list);
        leftOut = [];
        reader.read(row, fields);
      }
    }
  }
  warnOf(leftOut, list);
}

function fieldsOf(cells: readonly Cell[], mapping: ColumnMapping): Fields {
  const fields: Fields = {};
  for (const field of MEMBER_FIELDS) {
    const values = mapping.columnsOf(field).map(({ at }) => cells[at] ?? '');
    if (values.length === 0) continue;
    // "n/a" under one phone must not hide the number under the next.
    fields[field] = (values.length > 1 && values.find((value) => /\d/.test(String(value)))) || values[0];
  }
  return fields;
}

/** Once for a run of rows, so that a formula filled down a sheet does not crowd out the other warnings. */
function warnOf([first, ...others]: readonly GridRow[], { warnings }: MemberList): void {
  if (!first) return;
  const shown = quoted(first.cells.filter(isFilled).map(textOf).join(' '));
  const last = others.at(-1);
  warnings.add(
    first.line,
    last
      ? message('import.row.severalNameNobody', { start: shown, line: last.line })
      : message('import.row.namesNobody', { start: shown }),
  );
}
