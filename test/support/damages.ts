import { writeFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { VerifyStudio } from '../../src/app/back-office/integrity/verify-studio.query.js';
import { withAppContext } from '../../src/bootstrap/app-context.js';
import { createLog } from '../../src/bootstrap/create-log.js';
import { readSettings } from '../../src/bootstrap/settings/settings.js';
import { SYSTEM } from '../../src/domain/actor.js';
import { newPath, storeAt } from './stored-studio.js';

/**
 * Adds a test for each of `damages`: what is done to a copy of the sound studio, the SQL that does it, and a line that
 * `verify` must then print. In the last two, `<name>` stands for one of the studio's `uuids`.
 */
export function testDamages(soundStudio, damages, notes: string[] = []) {
  let sound;
  const withUuids = (text) => text.replace(/<(\w+)>/g, (_, name) => sound.uuids[name]);

  /** The schema's own guards are switched off: Firestore has none, and a hand with a SQL prompt can drop them. */
  async function verifyAfter(sql) {
    sound ??= copyOf(await soundStudio());
    const file = newPath('damaged.db');
    writeFileSync(file, sound.bytes);
    const database = new Database(file);
    database.pragma('foreign_keys = off');
    database.pragma('synchronous = off');
    database.exec(withUuids(sql));
    database.close();

    const parts = { settings: readSettings({}), store: await storeAt(`sqlite:${file}`), clock: sound.clock };
    const log = createLog('silent', process.stderr);
    return withAppContext({ ...parts, log }, ({ queries }) => queries.execute(new VerifyStudio(SYSTEM)));
  }

  it('finds nothing in the studio before it is damaged', async () => {
    expect(await verifyAfter('')).toMatchObject({ problems: [], notes: notes.map(withUuids) });
  });

  describe.each(Object.entries(damages))('%s', (_, cases: string[][]) => {
    it.each(cases)('finds %s', async (_name, sql, line) => {
      expect((await verifyAfter(sql)).problems.join('\n')).toContain(withUuids(line));
    });
  });
}

function copyOf({ studio, uuids }) {
  const database = new Database(studio.database.url.slice('sqlite:'.length));
  const bytes = database.serialize();
  database.close();
  return { bytes, clock: studio.clock, uuids };
}
