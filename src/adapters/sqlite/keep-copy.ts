import { closeSync, fsyncSync, openSync, renameSync, rmSync } from 'node:fs';
import Database from 'better-sqlite3';
import { OperatorError } from '../../domain/errors.js';

/** Copies the database beside itself, with what its log holds, and returns the copy's path. Hold its write lock meanwhile. */
export function keepCopy(file: string, formatVersion: number): string {
  const copy = `${file}.format-${formatVersion}.bak`;
  const partial = `${copy}.partial`;
  try {
    // Made here and not by SQLite, so that only its owner can read the password hashes.
    const descriptor = openSync(partial, 'w', 0o600);
    const database = new Database(file, { readonly: true });
    try {
      database.prepare('vacuum into ?').run(partial);
      fsyncSync(descriptor);
    } finally {
      database.close();
      closeSync(descriptor);
    }
    renameSync(partial, copy);
    return copy;
  } catch (error) {
    rmSync(partial, { force: true });
    throw new OperatorError(
      'unavailable',
      'store-unavailable',
      `Cannot keep a copy of the database at ${copy} (${(error as Error).message}), so it was not upgraded. Make room for one, and try again.`,
    );
  }
}
