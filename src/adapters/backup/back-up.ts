import type { Instant } from '../../domain/time/instant.js';
import { scanBatches } from '../store/reading.js';
import { TABLES } from '../store/schema/tables.js';
import type { Store, StoreReader } from '../store/store.js';
import type { Row } from '../store/table.js';
import { writeBackupFile } from './backup-file.js';
import { type BackupRecord, encodeBackup } from './backup-format.js';
import { Contents } from './contents.js';
import { assertWhole } from './unfinished-restore.js';

/** Writes every table as it was at one moment, while the studio keeps serving. */
export function backUp(store: Store, path: string, now: Instant): Promise<Contents> {
  return store.snapshot(async (reader) => {
    await assertWhole(reader);
    const contents = new Contents();
    await writeBackupFile(path, encodeBackup(everyRecord(reader, contents), now));
    return contents;
  });
}

async function* everyRecord(reader: StoreReader, contents: Contents): AsyncIterable<BackupRecord[]> {
  for (const table of TABLES) {
    for await (const rows of scanBatches(reader, table.byKey)) {
      contents.count(table, rows.length);
      yield rows.map((row) => ({ table: table.name, row: row as Row }));
    }
  }
}
