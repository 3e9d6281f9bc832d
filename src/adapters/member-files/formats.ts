import { message, type PlainKey } from '../../domain/message.js';
import { decode } from './decode.js';
import { type Grid, Unreadable } from './grid.js';
import { htmlGrid } from './html-grid.js';
import { textGrid } from './text-grid.js';
import { refuseWorkbook, workbookGrids } from './workbook-grid.js';
import { WorkbookParts } from './workbook-parts.js';

/** How to tell a format that is not read, and what to say about it. */
type Formats = readonly (readonly [RegExp, PlainKey])[];

const BY_FIRST_BYTES: Formats = [
  [/^d0cf11e0/, 'import.format.xls'],
  [/^25504446/, 'import.format.pdf'],
  [/^(89504e47|ffd8ff|47494638|.{8}66747970(68656963|6d696631))/, 'import.format.picture'],
  [/^(1f8b|377abcaf|526172211a)/, 'import.format.compressed'],
  [/^53514c69746520666f726d/, 'import.format.sqlite'],
];

const BY_PART: Formats = [
  [/^xl\/workbook\.bin$/, 'import.format.xlsb'],
  [/^content\.xml$/, 'import.format.openDocument'],
  [/\.iwa$/, 'import.format.numbers'],
  [/^word\//, 'import.format.word'],
  [/^(?!xl\/|docProps\/|_rels\/|\[Content_Types\])/, 'import.format.zip'],
];

const BY_TEXT: Formats = [
  [/^BEGIN:VCARD/i, 'import.format.vcard'],
  [/^BEGIN:VCALENDAR/i, 'import.format.calendar'],
  [/^\{\\rtf/, 'import.format.richText'],
  [/^(\[\s*[[{\]]|\{\s*")/, 'import.format.json'],
  [/^MIME-Version:/i, 'import.format.webArchive'],
  [/^<\?xml[^]*urn:schemas-microsoft-com:office:spreadsheet/, 'import.format.excelXml'],
  [/^<\?xml(?![^]*<html)/i, 'import.format.xml'],
];

const WEB_PAGE = /^<(\?xml|!doctype|!--|html|head|meta|style|body|div|table)/i;

/** A file's sheets, by what is in it: its name and content type are often wrong. */
export async function gridsOf(bytes: Buffer, encoding: string | undefined): Promise<[Grid, ...Grid[]]> {
  const firstBytes = bytes.toString('hex', 0, 16);
  refuseAny(BY_FIRST_BYTES, [firstBytes]);
  if (firstBytes.startsWith('504b0304')) {
    const parts = await WorkbookParts.of(bytes).catch(refuseWorkbook);
    if (!parts.paths.includes('xl/workbook.xml')) refuseAny(BY_PART, parts.paths);
    return workbookGrids(parts);
  }

  // Also before decoding, or the admin would be asked for the encoding of a file that is then refused.
  refuseAny(BY_TEXT, [bytes.toString('latin1', 0, 2000)]);
  const decoded = decode(bytes, encoding);
  const start = decoded.text.slice(0, 2000).trimStart();
  refuseAny(BY_TEXT, [start]);
  if (!WEB_PAGE.test(start)) return [textGrid(decoded)];
  if (!/<tr[\s>]/i.test(decoded.text)) throw new Unreadable(1, message('import.format.pageWithoutTable'));
  return [htmlGrid(decoded)];
}

function refuseAny(formats: Formats, signs: readonly string[]): void {
  const found = formats.find(([pattern]) => signs.some((sign) => pattern.test(sign)));
  if (found) throw new Unreadable(1, message(found[1]));
}
