import { Parser } from 'htmlparser2';
import { yieldToEventLoop } from '../../app/back-office/import-export/yield-to-event-loop.js';
import type { Decoded } from './decode.js';
import { type Grid, type GridRow, isFilled, MAX_COLUMNS } from './grid.js';

const CHUNK_LENGTH = 32 * 1024;

/** The tables of a web page, which is what many booking systems export under the name `.xls`. */
export function htmlGrid({ text, encoding }: Decoded): Grid {
  return { encoding, batches: () => rowsOf(text) };
}

async function* rowsOf(html: string): AsyncIterable<GridRow[]> {
  const rows: GridRow[] = [];
  let line = 0;
  let cells: string[] = [];
  let text = '';
  let span = { columns: 1, rows: 1 };
  /** By column: the last line that a cell from a row above reaches down to. */
  const coveredUntil: number[] = [];

  const endCell = (): void => {
    while ((coveredUntil[cells.length] ?? 0) >= line) cells.push('');
    for (let at = 0; at < span.columns && cells.length < MAX_COLUMNS; at++) {
      coveredUntil[cells.length] = line + span.rows - 1;
      cells.push(at === 0 ? text.replace(/\s+/g, ' ').trim() : '');
    }
  };
  const parser = new Parser({
    onopentag(name, { colspan, rowspan }) {
      if (name === 'tr') [line, cells] = [line + 1, []];
      if (name === 'br' || name === 'p' || name === 'div') text += ' ';
      if (name !== 'td' && name !== 'th') return;
      text = '';
      span = { columns: Number(colspan) || 1, rows: Number(rowspan) || 1 };
    },
    ontext: (piece) => (text += piece),
    onclosetag(name) {
      if ((name === 'td' || name === 'th') && line > 0) endCell();
      if (name === 'tr' && cells.some(isFilled)) rows.push({ line, cells });
      if (name === 'tr') [cells, text] = [[], ''];
    },
  });

  for (let at = 0; at < html.length; at += CHUNK_LENGTH) {
    parser.write(html.slice(at, at + CHUNK_LENGTH));
    await yieldToEventLoop();
    yield rows.splice(0);
  }
  parser.end();
  yield rows;
}
