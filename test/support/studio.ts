import { Argon2Hasher } from '../../src/adapters/argon2-hasher.js';
import { eventsTable } from '../../src/adapters/store/events.table.js';
import { findAll } from '../../src/adapters/store/reading.js';
import type { Store } from '../../src/adapters/store/store.js';
import { VerifyStudio } from '../../src/app/back-office/integrity/verify-studio.query.js';
import { AddUser } from '../../src/app/identity/users/add-user.command.js';
import { createLog } from '../../src/bootstrap/create-log.js';
import { openMigratedStore } from '../../src/bootstrap/open-store.js';
import { startServer } from '../../src/bootstrap/server.js';
import { readSettings } from '../../src/bootstrap/settings/settings.js';
import { SYSTEM } from '../../src/domain/actor.js';
import { WEEKDAYS } from '../../src/domain/time/calendar-date.js';
import type { RunningServer } from '../../src/ports/cli/installation.js';
import { Client, ok } from './client.js';
import { TestClock } from './clock.js';
import { newDatabase, type TestDatabase } from './database.js';

export const PASSWORD = 'a test passphrase';

export const everyDay = (from: string, to: string) => WEEKDAYS.map((day) => ({ day, from, to }));

/** The whole server in this process, on a store of its own, with a clock that the test sets. */
export class TestStudio {
  readonly clock = new TestClock();
  readonly logLines = [];
  /** The only host names that resolve for webhooks, with their addresses. */
  readonly hostNames = new Map<string, string[]>();
  /** For a test that damages the store on purpose. */
  verifyAtEnd = true;
  database: TestDatabase;
  store: Store;
  server: RunningServer;
  visitor: Client;
  admin: Client;
  #people = 0;

  /** With nobody in it. `env` holds settings, and `wrapStore` can watch or disturb the store. */
  static async empty({
    env = {},
    fullStrength = false,
    wrapStore = (store) => store,
    database = undefined,
  } = {}) {
    const studio = new TestStudio();
    studio.database = database ?? (await newDatabase());
    const settings = readSettings({
      PORT: '0',
      SPOTTER_RATE_LIMIT: 'off',
      SPOTTER_DATABASE: studio.database.url,
      ...env,
    });
    studio.store = (await openMigratedStore(settings.database)).store;
    const log = createLog(settings.logLevel, { write: (line) => studio.logLines.push(JSON.parse(line)) });
    const resolveName = async (name) =>
      studio.hostNames.get(name) ?? Promise.reject(Object.assign(new Error(name), { code: 'ENOTFOUND' }));
    studio.server = await startServer({
      settings,
      resolveName,
      store: wrapStore(studio.store),
      clock: studio.clock,
      log,
      // Signing in at full strength would be a third of most tests' time.
      hasher: fullStrength ? undefined : new Argon2Hasher({ memoryCost: 8, timeCost: 1, parallelism: 1 }),
    });
    studio.visitor = new Client(studio.server.localUrl);
    // Whatever a test did, the invariants must hold after it.
    onTestFinished(() => studio.close());
    return studio;
  }

  static async withAdmin(options?) {
    const studio = await TestStudio.empty(options);
    studio.admin = await studio.addPerson(['admin'], {
      displayName: 'Ada Admin',
      email: 'admin@example.com',
    });
    return studio;
  }

  async addPerson(roles, details = {}) {
    const number = ++this.#people;
    const person = {
      email: `person${number}@example.com`,
      displayName: `Person ${number}`,
      password: PASSWORD,
      roles,
      ...details,
    };
    await this.server.commands.execute(new AddUser(SYSTEM, person));
    return this.signIn(person.email, person.password);
  }

  async signIn(email, password = PASSWORD) {
    const { token, uuid } = await ok(this.visitor.post('/auth/sign-in', { email, password }));
    return new Client(this.visitor.url, token, uuid);
  }

  /** Open every day from 08:00 to 20:00 UTC, unless `schedule` says otherwise. */
  async addTrainer({ schedule = {}, roles = ['trainer'], ...details } = {}) {
    const trainer = await this.addPerson(roles, details);
    const week = { timeZone: 'UTC', weeklyHours: everyDay('08:00', '20:00'), ...schedule };
    await ok(trainer.put(`/trainers/${trainer.uuid}/schedule`, week));
    return trainer;
  }

  async addAttendee({ credits = 5, roles = ['attendee'], ...details } = {}) {
    const attendee = await this.addPerson(roles, details);
    if (credits > 0) await this.grant(attendee, credits);
    return attendee;
  }

  grant(person, amount, details = {}) {
    return ok(this.admin.post(`/users/${person.uuid}/credits`, { amount, ...details }));
  }

  /** The worker is off unless a test starts it. This has it do all that is due. */
  work() {
    return this.server.worker.catchUp();
  }

  /** The stored events, oldest first. */
  events() {
    return findAll(this.store, eventsTable.byKey, {});
  }

  async problems() {
    return (await this.server.queries.execute(new VerifyStudio(SYSTEM))).problems;
  }

  async close() {
    try {
      if (this.verifyAtEnd) expect(await this.problems()).toEqual([]);
    } finally {
      await this.server.stop();
      await this.store.close();
      await this.database.drop();
    }
  }
}

/** An admin, the trainer Tom, and the attendee Ana with 5 credits. It is closed when the test ends. */
export async function openStudio({ schedule = {}, ...options } = {}) {
  const studio = await TestStudio.withAdmin(options);
  const trainer = await studio.addTrainer({ displayName: 'Tom Trainer', email: 'tom@example.com', schedule });
  const ana = await studio.addAttendee({ displayName: 'Ana Attendee', email: 'ana@example.com' });
  return { studio, clock: studio.clock, visitor: studio.visitor, admin: studio.admin, trainer, ana };
}
