// Stores the demo studio under test/fixtures/format-N/, with the answers that its API gave. Later versions must
// open it whole. It writes a backup, and with --database also the SQLite file. A released format's is never remade.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { backUp } from '../dist/adapters/backup/back-up.js';
import { PretendGateway } from '../dist/adapters/payments/pretend-gateway.js';
import { FORMAT_VERSION } from '../dist/adapters/store/store.js';
import { createLog } from '../dist/bootstrap/create-log.js';
import { openMigratedStore } from '../dist/bootstrap/open-store.js';
import { startServer } from '../dist/bootstrap/server.js';
import { readSettings } from '../dist/bootstrap/settings/settings.js';
import { fillDemoStudio } from '../dist/ports/cli/demo/demo-studio.js';
import { DEMO_PASSWORD, OWNER } from '../dist/ports/cli/demo/people.js';
import { collectAnswers } from '../test/support/admin-view.js';

const NOW = Date.parse('2027-03-01T08:00:00Z');
const TARGET = fileURLToPath(new URL(`../test/fixtures/format-${FORMAT_VERSION}`, import.meta.url));

const folder = mkdtempSync(join(tmpdir(), 'spotter-fixture-'));
const settings = readSettings({
  PORT: '0',
  SPOTTER_RATE_LIMIT: 'off',
  SPOTTER_DATABASE: `sqlite:${join(folder, 'studio.db')}`,
});
const { store } = await openMigratedStore(settings.database);
let now = NOW;
const log = createLog('error', process.stderr);
const server = await startServer({
  settings,
  store,
  clock: { now: () => now },
  log,
  pretendPayments: new PretendGateway(),
});

async function call(path, options) {
  const response = await fetch(`${server.localUrl}/api${path}`, options);
  if (!response.ok) throw new Error(`${path} answered ${response.status} ${await response.text()}`);
  return response.json();
}

await fillDemoStudio(server, (to) => (now = to), NOW);
now = NOW;
const signIn = { email: OWNER.email, password: DEMO_PASSWORD };
const { token } = await call('/auth/sign-in', {
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(signIn),
});
const answers = await collectAnswers(
  (path) => call(path, { headers: { authorization: `Bearer ${token}` } }),
  NOW,
);
await server.stop();
await backUp(store, join(folder, 'backup.jsonl'), NOW);
await store.close();
writeFileSync(join(folder, 'expected.json'), JSON.stringify({ now: NOW, signIn, token, answers }));

rmSync(TARGET, { recursive: true, force: true });
mkdirSync(TARGET, { recursive: true });
const names = [
  'expected.json',
  'backup.jsonl',
  ...(process.argv.includes('--database') ? ['studio.db'] : []),
];
for (const name of names) {
  writeFileSync(join(TARGET, `${name}.gz`), gzipSync(readFileSync(join(folder, name)), { level: 9 }));
}
rmSync(folder, { recursive: true });
console.log(`Wrote ${names.join(', ')} to ${TARGET}`);
