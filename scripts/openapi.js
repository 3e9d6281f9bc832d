// Writes openapi.yaml from the built controllers. With --check, fails if the committed file differs instead.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { SystemClock } from '../dist/adapters/system-clock.js';
import { createLog } from '../dist/bootstrap/create-log.js';
import { openMigratedStore } from '../dist/bootstrap/open-store.js';
import { createHttpApp } from '../dist/bootstrap/server.js';
import { readSettings } from '../dist/bootstrap/settings/settings.js';
import { openApiDocument } from '../dist/ports/http/server/openapi.js';

const FILE = new URL('../openapi.yaml', import.meta.url);

const folder = mkdtempSync(join(tmpdir(), 'spotter-openapi-'));
const settings = readSettings({ SPOTTER_DATABASE: `sqlite:${join(folder, 'empty.db')}` });
const { store } = await openMigratedStore(settings.database);
const app = await createHttpApp({
  settings,
  store,
  clock: new SystemClock(),
  log: createLog('silent', process.stderr),
});
const document = stringify(openApiDocument(app), {
  aliasDuplicateObjects: false,
  lineWidth: 0,
  version: '1.1',
});
const text = `# Generated from the controllers by \`npm run openapi\`.\n${document}`;
await app.close();
await store.close();
rmSync(folder, { recursive: true });

if (!process.argv.includes('--check')) {
  writeFileSync(FILE, text);
} else if (readFileSync(FILE, 'utf8') !== text) {
  console.error('openapi.yaml differs from the code. Run `npm run openapi`, and commit the result.');
  process.exitCode = 1;
}
