import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findAll } from '../../src/adapters/store/reading.js';
import { TABLES } from '../../src/adapters/store/schema/tables.js';
import { VerifyStudio } from '../../src/app/back-office/integrity/verify-studio.query.js';
import { createLog } from '../../src/bootstrap/create-log.js';
import { openMigratedStore } from '../../src/bootstrap/open-store.js';
import { startServer } from '../../src/bootstrap/server.js';
import { readSettings } from '../../src/bootstrap/settings/settings.js';
import { SYSTEM } from '../../src/domain/actor.js';
import { newDatabase } from './database.js';

/** A path in a folder of its own, which is deleted when the test ends. */
export function newPath(name = 'backup.jsonl') {
  const folder = mkdtempSync(join(tmpdir(), 'spotter-backup-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return join(folder, name);
}

export async function storeAt(url: string, tell?) {
  const { store } = await openMigratedStore(readSettings({ SPOTTER_DATABASE: url }).database, tell);
  onTestFinished(() => store.close());
  return store;
}

export async function newStore(kind?) {
  const database = await newDatabase(kind);
  onTestFinished(() => database.drop());
  return storeAt(database.url);
}

/** A server on a store that something else filled. */
export async function serveStore(store, clock, env = {}, dependencies = {}) {
  const settings = readSettings({ PORT: '0', SPOTTER_RATE_LIMIT: 'off', ...env });
  const server = await startServer({
    settings,
    store,
    clock,
    log: createLog('silent', process.stderr),
    ...dependencies,
  });
  onTestFinished(() => server.stop());
  return {
    ...server,
    problems: async () => (await server.queries.execute(new VerifyStudio(SYSTEM))).problems,
  };
}

/** Every row, by table. Through JSON, so that a column with no value and one that is left out are alike. */
export async function everyRow(store) {
  const tables = {};
  for (const table of TABLES) tables[table.name] = await findAll(store, table.byKey, {});
  return JSON.parse(JSON.stringify(tables));
}
