// Searching people must not slow down as a studio grows. `npm run bench -- search postgres` runs it there.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { StoreIdentityUnitOfWork } from '../dist/adapters/store/identity/identity.unit-of-work.js';
import { TABLES } from '../dist/adapters/store/schema/tables.js';
import { TransactionRunner } from '../dist/adapters/store/transaction-runner.js';
import { SystemClock } from '../dist/adapters/system-clock.js';
import { AddUser } from '../dist/app/identity/users/add-user.command.js';
import { newUuid } from '../dist/app/new-uuid.js';
import { startServer } from '../dist/bootstrap/server.js';
import { SYSTEM } from '../dist/domain/actor.js';
import { User } from '../dist/domain/identity/user.js';
import { startPostgres } from '../test/support/services/postgres-server.js';
import { call, partsOn, PASSWORD, signIn, times } from './speed/studio.js';

const SIZES = [10_000, 100_000];
const TARGET = 2;
const ROUNDS = 201;

// Made of syllables, with the first of each list the most common, as real names are: one in 18 is an Ana.
const SYLLABLES = 'la mi ro sé ka to ben dor vi nu sha gü pel fa jo wi ze cra hu ly'.split(' ');
const word = (number, length) =>
  times(length, (at) => SYLLABLES[Math.floor(number / SYLLABLES.length ** at) % SYLLABLES.length]).join('');
const FIRST_NAMES = ['Ana', 'Émile', ...times(318, (number) => word(number, 2))];
const SURNAMES = ['Smith', 'Cruz', ...times(4000, (number) => word(number, 3))];

const SEARCHES = {
  'a common first name': 'ana',
  'a common surname': 'smith',
  'without its accent': 'emile',
  'a rare surname': 'oyelaran',
  'a rare name, surname first': 'Oyelaran Ana',
  'a common name, surname first': 'Smith Ana',
  'a less common surname': 'lakami',
  'two common words, rarely together': 'cruz smith',
  'nobody, by two common words': 'emile ana',
  'an email address': 'person4242@',
};

function names(size) {
  let seed = 2027;
  const pick = (list) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return list[Math.floor(list.length * (seed / 2_147_483_647) ** 2)];
  };
  return [
    'Ana de la Oyelaran',
    'Kim Smith Cruz',
    ...times(size - 2, () => `${pick(FIRST_NAMES)} ${pick(SURNAMES)}`),
  ];
}

async function studioOf(size, database) {
  const parts = await partsOn(database, new SystemClock());
  const { store, clock } = parts;
  const people = names(size).map((displayName, at) => ({ displayName, email: `person${at}@example.com` }));
  while (people.length > 0) {
    const batch = people.splice(0, 500);
    await new StoreIdentityUnitOfWork(new TransactionRunner(store, clock, TABLES)).run(
      { actor: SYSTEM, lock: 'seed' },
      async ({ users, now }) => {
        await users.uuidsByEmail(batch.map(({ email }) => email));
        for (const person of batch)
          await users.add(User.add({ ...person, uuid: newUuid(), roles: ['attendee'] }, now));
      },
    );
  }
  const server = await startServer(parts);
  const desk = { email: 'desk@example.com', displayName: 'Desk', roles: ['admin'], password: PASSWORD };
  await server.commands.execute(new AddUser(SYSTEM, desk));
  await signIn(server.localUrl, desk);
  return {
    // As the desk's pickers ask.
    search: (search) =>
      call(
        server.localUrl,
        desk,
        'GET',
        `/users?${new URLSearchParams({ role: 'attendee', limit: 20, search })}`,
      ),
    close: () => server.stop().then(() => store.close()),
  };
}

/** The median of each studio, with the studios taken in turn. */
async function measure(studios, search) {
  const results = studios.map(() => ({ took: [] }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, studio] of studios.entries()) {
      const start = performance.now();
      const { body } = await studio.search(search);
      results[at].took.push(performance.now() - start);
      results[at].found = body.users.length;
    }
  }
  return results.map(({ took, found }) => ({ found, ms: took.sort((a, b) => a - b)[(ROUNDS - 1) / 2] }));
}

const postgres = process.argv.includes('postgres') ? await startPostgres() : undefined;
const folder = mkdtempSync(join(tmpdir(), 'spotter-bench-'));
const studios = [];
try {
  for (const size of SIZES) {
    console.error(`Seeding ${size} people.`);
    const database = (await postgres?.create(`bench${size}`)) ?? `sqlite:${join(folder, `${size}.db`)}`;
    studios.push(await studioOf(size, database));
  }
  const table = {};
  for (const [name, search] of Object.entries(SEARCHES)) {
    const [small, large] = await measure(studios, search);
    const ratio = large.ms / small.ms;
    const shown = ({ found, ms }) => `${ms.toFixed(2)} ms, ${found} found`;
    table[name] = { search, [SIZES[0]]: shown(small), [SIZES[1]]: shown(large), ratio: ratio.toFixed(2) };
    if (ratio > TARGET) process.exitCode = 1;
  }
  console.table(table);
  console.log(`The target is a ratio of at most ${TARGET}: ${process.exitCode ? 'missed' : 'met'}.`);
} finally {
  for (const studio of studios) await studio.close();
  await postgres?.stop();
  rmSync(folder, { recursive: true });
}
