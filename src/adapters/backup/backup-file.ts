import { randomUUID } from 'node:crypto';
import { open, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { OperatorError } from '../../domain/errors.js';
import { SIGNATURE } from './backup-format.js';

/** `path` holds all of `content` or is left as it was. Only its owner can read it, since it holds password hashes. */
export async function writeBackupFile(path: string, content: AsyncIterable<string>): Promise<void> {
  const partial = `${path}.${randomUUID()}.partial`;
  try {
    await assertReplaceable(path);
    const file = await open(partial, 'wx', 0o600);
    try {
      await writeFile(file, content);
      await file.sync();
      await file.close();
      await rename(partial, path);
    } catch (error) {
      await file.close();
      await rm(partial, { force: true });
      throw error;
    }
    await syncFolder(dirname(path));
  } catch (error) {
    throw explained(error, `Cannot write ${path}`);
  }
}

export async function* readBackupFile(path: string): AsyncIterable<Buffer> {
  try {
    if (!(await stat(path)).isFile()) {
      throw unusable(`${path} is not a file. A backup is read twice, so it cannot come from a pipe.`);
    }
    yield* (await open(path)).createReadStream();
  } catch (error) {
    throw explained(error, `Cannot read ${path}`);
  }
}

/** A slip of the hand must not put a backup in the place of the database, or of anything else. */
async function assertReplaceable(path: string): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  if (!existing || (existing.isFile() && (existing.size === 0 || (await startsAsBackup(path))))) return;
  throw unusable(`${path} exists and is not a Spotter backup. Choose another name.`);
}

async function startsAsBackup(path: string): Promise<boolean> {
  const file = await open(path);
  try {
    return (await file.read(Buffer.alloc(SIGNATURE.length))).buffer.toString() === SIGNATURE;
  } finally {
    await file.close();
  }
}

/** A rename survives a power cut only once its folder is on disk. Not every system can be asked for that. */
async function syncFolder(path: string): Promise<void> {
  const folder = await open(path).catch(() => undefined);
  await folder?.sync().catch(() => undefined);
  await folder?.close();
}

function explained(error: unknown, what: string): unknown {
  const { syscall, message } = error as NodeJS.ErrnoException;
  return syscall ? unusable(`${what} (${message.split(',')[0]}).`) : error;
}

function unusable(message: string): OperatorError {
  return new OperatorError('invalid', 'unusable-file', message);
}
