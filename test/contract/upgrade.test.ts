import { CheckedBackup } from '../../src/adapters/backup/restore.js';
import { usersTable } from '../../src/adapters/store/identity/users.table.js';
import {
  forgetProgress,
  migrateRows,
  pendingMigrations,
} from '../../src/adapters/store/schema/migrate-rows.js';
import { VerifyStudio } from '../../src/app/back-office/integrity/verify-studio.query.js';
import { SYSTEM } from '../../src/domain/actor.js';
import { Client, ok, outcome, times } from '../support/client.js';
import { Mailbox } from '../support/mailbox.js';
import {
  expectedOf,
  expectWhole,
  format1Backup,
  format1Database,
  recordsOf,
} from '../support/old-formats.js';
import { everyRow, newStore, serveStore, storeAt } from '../support/stored-studio.js';
import { connect } from '../support/stores.js';

const DEMO = recordsOf('format-1');
const { now, signIn } = expectedOf('format-1');
const OWNER = DEMO.find(({ row }) => row.email === signIn.email).row;
const uuidOf = (number) => `00000000-0000-7000-8000-${String(number).padStart(12, '0')}`;

const PEOPLE = [
  ['Jo Umlaut', 'jo@bücher.example'],
  ['Jo Punycode', 'jo@xn--bcher-kva.example'],
  ['Émile de la Cruz', 'emile@café.example'],
  ['Fay', 'fay@example.com'],
  // More than one batch.
  ...times(110, (number) => [`Member ${number}`, `member${number}@example.com`]),
].map(([displayName, email], at) => ({
  ...OWNER,
  uuid: uuidOf(at),
  email,
  displayName,
  nameKey: displayName.toLowerCase(),
  isAdmin: false,
  isTrainer: false,
  isAttendee: true,
}));
const TRAINER = { ...OWNER, isTrainer: true };
const TENTH_OF_MARCH = { start: Date.parse('2027-03-10T00:00Z'), end: Date.parse('2027-03-11T00:00Z') };
const TWO_HOURS = { start: Date.parse('2027-03-12T10:00Z'), end: Date.parse('2027-03-12T12:00Z') };

/** All that format 2 changes, as format 1 stored it. */
const AWKWARD = [
  ...[TRAINER, ...PEOPLE].map((row) => ({ table: 'users', row })),
  ...[TRAINER, ...PEOPLE].map(({ email, uuid }) => ({
    table: 'email_claims',
    row: { email, userUuid: uuid },
  })),
  DEMO.find(({ table }) => table === 'admin_roster'),
  ...[TENTH_OF_MARCH, TWO_HOURS].map((span, at) => ({
    table: 'time_off',
    row: { uuid: uuidOf(at), trainerUuid: OWNER.uuid, ...span },
  })),
];

async function expectMended(store, notes) {
  const mailbox = await Mailbox.open();
  const server = await serveStore(store, { now: () => Date.now() }, mailbox.env);
  const visitor = new Client(server.localUrl);
  const signInAs = (email) => ok(visitor.post('/auth/sign-in', { ...signIn, email }));
  const admin = new Client(server.localUrl, (await signInAs(OWNER.email)).token);
  const names = async (query) =>
    (await admin.read(`/users?${query}`)).users.map(({ displayName }) => displayName);

  expect(await names('role=attendee&limit=2')).toEqual(['Émile de la Cruz', 'Fay']);
  expect(await names('search=cruz+emile')).toEqual(['Émile de la Cruz']);
  expect(await names('search=109')).toEqual(['Member 109']);

  expect((await signInAs('emile@xn--caf-dma.example')).uuid).toBe(uuidOf(2));
  expect((await signInAs('jo@bücher.example')).uuid).toBe(uuidOf(0));
  expect((await signInAs('jo@xn--bcher-kva.example')).uuid).toBe(uuidOf(1));
  const bothJos = [expect.stringContaining(`${uuidOf(0)} and ${uuidOf(1)}`)];
  expect(notes.filter((note) => note.includes('email'))).toEqual([expect.stringContaining(uuidOf(0))]);
  expect(await server.queries.execute(new VerifyStudio(SYSTEM))).toMatchObject({
    problems: [],
    notes: bothJos,
  });
  const { events } = await admin.read('/audit-log?from=2020-01-01');
  expect(events.map(({ text }) => text)).toEqual([
    expect.stringMatching(/^Jo Umlaut and Jo Punycode have two/),
  ]);
  await server.worker.catchUp();
  expect(mailbox.take()).toMatchObject([
    { to: OWNER.email, text: expect.stringContaining('Jo Umlaut: jo@bücher.example') },
  ]);

  expect((await everyRow(store)).time_off).toEqual([
    {
      uuid: uuidOf(0),
      trainerUuid: OWNER.uuid,
      ...TENTH_OF_MARCH,
      firstDay: '2027-03-10',
      lastDay: '2027-03-10',
    },
    { uuid: uuidOf(1), trainerUuid: OWNER.uuid, ...TWO_HOURS },
  ]);
  return { server, admin, signInAs };
}

it('opens a whole studio of format 1 in place', async () => {
  await expectWhole(await storeAt(await format1Database(DEMO)), 'format-1');
});

it('mends the rows once when replicas start together, and an admin can then part two people with one address', async () => {
  const url = await format1Database(AWKWARD);
  const notes = [];

  const [store] = await Promise.all(times(3, () => storeAt(url, (note) => notes.push(note))));

  const { server, admin, signInAs } = await expectMended(store, notes);
  await ok(admin.patch(`/users/${uuidOf(1)}`, { email: 'jo2@example.com' }));
  expect((await signInAs('jo@xn--bcher-kva.example')).uuid).toBe(uuidOf(0));
  const again = admin.post('/users', {
    email: 'jo@xn--bcher-kva.example',
    displayName: 'Jo',
    roles: ['attendee'],
  });
  expect(await outcome(again)).toBe('409 email-taken');
  expect(await server.queries.execute(new VerifyStudio(SYSTEM))).toMatchObject({ problems: [], notes: [] });
});

it('carries on after being interrupted before every other commit', async () => {
  const url = await format1Database(AWKWARD);
  const store = await connect(url);
  await store.migrate();
  const notes = [];
  let runs = 0;

  for (let pending; (pending = await pendingMigrations(store)).length > 1; runs++) {
    let commits = 0;
    const commit = (writes) => (commits++ === 0 ? store.commit(writes) : Promise.reject(new Error('killed')));
    const run = migrateRows(store, pending, { now: Date.now(), tell: (note) => notes.push(note), commit });
    await expect(run).rejects.toThrow('killed');
  }

  expect(runs).toBe(5);
  await expectMended(await storeAt(url), notes);
});

it('mends the rows of a backup as it restores them', async () => {
  const store = await newStore();
  const notes = [];

  await (await CheckedBackup.at(format1Backup(AWKWARD))).restoreInto(store, (note) => notes.push(note));

  await expectMended(store, notes);
});

it('can be repeated, for a person whom a server of format 1 renamed meanwhile', async () => {
  const url = await format1Database(AWKWARD);
  const store = await storeAt(url);
  const [{ row, version }] = await store.get(usersTable, [uuidOf(3)]);
  const renamed = { ...row, displayName: 'Fay Åberg', nameKey: 'fay åberg' };
  await store.commit([{ kind: 'update', table: usersTable, key: row.uuid, row: renamed, version }]);
  const server = await serveStore(store, { now: () => now });
  expect(await server.problems()).toEqual([
    expect.stringMatching(`search index is wrong for person ${row.uuid}`),
  ]);

  await forgetProgress(store);
  await storeAt(url);

  expect(await server.problems()).toEqual([]);
});
