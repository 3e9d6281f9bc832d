import { createHash } from 'node:crypto';
import { OperatorError } from '../../domain/errors.js';
import type { Instant } from '../../domain/time/instant.js';
import { FORMAT_VERSION } from '../store/store.js';
import type { Row } from '../store/table.js';

// A backup is lines of JSON: a header, one line for each record, and a checksum of every byte before it.

export interface BackupRecord {
  readonly table: string;
  readonly row: Row;
}

/** Every backup starts with these bytes, whatever its version. */
export const SIGNATURE = '{"format":"spotter-backup",';

const LINE_BREAK = 0x0a;
/** Far above any record. It keeps a damaged file from filling the memory. */
const MAX_LINE_BYTES = 16 * 1024 * 1024;

const checksumLine = (sha256: string): string => `{"sha256":"${sha256}"}\n`;

export async function* encodeBackup(
  batches: AsyncIterable<readonly BackupRecord[]>,
  now: Instant,
): AsyncIterable<string> {
  const hash = createHash('sha256');
  const hashed = (text: string): string => {
    hash.update(text);
    return text;
  };
  yield hashed(`${SIGNATURE}"version":${FORMAT_VERSION},"createdAt":"${new Date(now).toISOString()}"}\n`);
  for await (const records of batches) {
    yield hashed(records.map((record) => `${JSON.stringify(record)}\n`).join(''));
  }
  yield checksumLine(hash.digest('hex'));
}

/** The checksum comes last, so the records can be trusted only once this has ended without an error. */
export async function* decodeBackup(chunks: AsyncIterable<Buffer>): AsyncIterable<BackupRecord> {
  const hash = createHash('sha256');
  let number = 0;
  let ended = false;
  for await (const bytes of linesOf(chunks)) {
    if (ended) throw damaged('something follows its checksum');
    const line = bytes.toString();
    if (++number === 1) {
      checkHeader(line);
    } else if (line.startsWith('{"sha256":')) {
      if (line !== checksumLine(hash.digest('hex'))) throw damaged('its checksum does not match');
      ended = true;
      continue;
    } else {
      const { table, row } = parse(line, number);
      if (typeof table !== 'string' || !isObject(row)) throw damaged(`line ${number} is not a record`);
      yield { table, row };
    }
    hash.update(bytes);
  }
  if (number === 0) throw notABackup();
  if (!ended) throw damaged('it ends before its checksum');
}

export function backupTooNew(what: string): OperatorError {
  return new OperatorError(
    'conflict',
    'backup-too-new',
    `The backup ${what}. Upgrade Spotter to restore it.`,
  );
}

function checkHeader(line: string): void {
  if (!line.startsWith(SIGNATURE)) throw notABackup();
  const { version } = parse(line, 1);
  if (typeof version !== 'number') throw damaged('it names no version');
  if (version > FORMAT_VERSION) {
    throw backupTooNew(`has format version ${version}, and this Spotter reads up to ${FORMAT_VERSION}`);
  }
}

function parse(line: string, number: number): Row {
  let value: unknown;
  try {
    value = JSON.parse(line);
  } catch {
    // The parser's own message would quote the line, which may hold a password hash.
  }
  if (!isObject(value)) throw damaged(`line ${number} cannot be read`);
  return value;
}

/** Each with its line break, and as bytes: decoding would hide some changes from the checksum. */
async function* linesOf(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  let rest = Buffer.alloc(0);
  for await (const chunk of chunks) {
    rest = Buffer.concat([rest, chunk]);
    for (let end = rest.indexOf(LINE_BREAK); end >= 0; end = rest.indexOf(LINE_BREAK)) {
      yield rest.subarray(0, end + 1);
      rest = rest.subarray(end + 1);
    }
    if (rest.length > MAX_LINE_BYTES) break;
  }
  if (rest.length > 0) yield rest;
}

function isObject(value: unknown): value is Row {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function notABackup(): OperatorError {
  const message = 'This file is not a Spotter backup. If it is compressed, unpack it first.';
  return new OperatorError('invalid', 'not-a-backup', message);
}

function damaged(how: string): OperatorError {
  return new OperatorError('invalid', 'backup-damaged', `The backup was cut short or altered: ${how}.`);
}
