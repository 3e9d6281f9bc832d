import { isUtf8 } from 'node:buffer';
import chardet from 'chardet';
import iconv from 'iconv-lite';
import { invalidField } from '../../domain/errors.js';
import { message } from '../../domain/message.js';
import { quoted, Unreadable } from './grid.js';

const SAMPLE_BYTES = 256 * 1024;
const SURE = 80;
const ENOUGH_BYTES = 100;
/** Names alone do not tell these apart. */
const LATIN = /^(ISO-8859-[129]|windows-125[0247])$/;

const MARKS = [
  ['efbbbf', 'UTF-8'],
  ['fffe0000', 'UTF-32LE'],
  ['fffe', 'UTF-16LE'],
  ['feff', 'UTF-16BE'],
] as const;

/** What other code pages look like when they are read as Windows-1252, and Western names do not. */
const NOT_WESTERN = new RegExp(
  [
    '[^\\p{ASCII}\\s]{3}', // other alphabets
    '[a-z][À-ÞŠŽŸŒ‡ˆ‰ƒ]|[a-z][‚„”†][a-z]|\\ufffd', // Mac and DOS
    '[£¥¯³¹¼¾¿±¶][a-z]{2}|[a-z][³¹¾¿±¶]|ñ[cs]|[ìù][a-z]|è[aeiíkn](?![en])|ø[áíi]|È[a-z]|õ(?!e)', // Central European
    '[ðþÞÝ]|ý[a-z]', // Turkish
  ].join('|'),
  'u',
);

export interface Decoded {
  readonly text: string;
  readonly encoding: string;
}

/** A byte-order mark is believed first, then `chosen`, then the bytes themselves. */
export function decode(bytes: Buffer, chosen?: string): Decoded {
  const known: boolean = chosen === undefined || iconv.encodingExists(chosen);
  if (!known) throw invalidField('error.list.unknownEncoding', { field: 'encoding' });
  const start = bytes.toString('hex', 0, 4);
  const encoding = MARKS.find(([mark]) => start.startsWith(mark))?.[1] ?? chosen ?? detect(bytes);
  const text = iconv.decode(bytes, encoding);

  const damaged = /^utf-?8$/i.test(encoding) && isUtf8(bytes) ? -1 : text.indexOf('\ufffd');
  if (damaged >= 0) {
    const reason = message('import.file.damagedLetter', { word: quoted(wordAt(text, damaged)), encoding });
    throw new Unreadable(lineAt(text, damaged), reason);
  }
  return { text, encoding };
}

function detect(bytes: Buffer): string {
  const start = bytes.toString('hex', 0, 6);
  if (/^((?!00)..00){3}/.test(start)) return 'UTF-16LE';
  if (/^(00(?!00)..){3}/.test(start)) return 'UTF-16BE';
  if (isBinary(bytes)) {
    throw new Unreadable(1, message('import.file.binary'));
  }
  return isUtf8(bytes) || isMostlyUtf8(bytes) ? 'UTF-8' : codePageOf(bytes);
}

function isBinary(bytes: Buffer): boolean {
  const start = bytes.subarray(0, 1024);
  return start.filter((byte) => byte > 0 && byte < 9).length * 100 > start.length;
}

function isMostlyUtf8(bytes: Buffer): boolean {
  const letters = bytes.toString('utf8', 0, SAMPLE_BYTES).match(/\P{ASCII}/gu) ?? [];
  const broken = letters.filter((letter) => letter === '\ufffd').length;
  return letters.length > 0 && broken * 2 <= letters.length;
}

/** A list of names has too little running text for statistics alone, so they must be sure, or the user is asked. */
function codePageOf(bytes: Buffer): string {
  const western = iconv.decode(bytes, 'windows-1252');
  const odd = western.search(NOT_WESTERN);
  if (odd < 0) return 'windows-1252';

  const from = Math.max(0, odd - 100);
  const words = bytes.toString('latin1', from, from + SAMPLE_BYTES).split(/[\s,;"]/);
  const sample = Buffer.from(words.filter((word) => /\P{ASCII}/u.test(word)).join(' '), 'latin1');
  const best = chardet.analyse(sample).find(({ name }) => iconv.encodingExists(name));
  if (best && best.confidence >= SURE && sample.length >= ENOUGH_BYTES && !LATIN.test(best.name))
    return best.name;
  throw new Unreadable(
    lineAt(western, odd),
    message('import.file.unknownEncoding', { word: quoted(wordAt(western, odd)) }),
    'encoding',
  );
}

function lineAt(text: string, position: number): number {
  const lineEnd = /\r\n?|\n/g;
  let line = 1;
  while (lineEnd.test(text) && lineEnd.lastIndex <= position) line++;
  return line;
}

function wordAt(text: string, position: number): string {
  const before = text.slice(Math.max(0, position - 20), position).split(/[\r\n\t,;"]/);
  const [after] = text.slice(position, position + 20).split(/[\r\n\t,;"]/);
  return `${before.at(-1)}${after}`;
}
