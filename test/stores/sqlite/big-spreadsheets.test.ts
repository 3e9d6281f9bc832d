import { once } from 'node:events';
import { request } from 'node:http';
import { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { parse } from 'csv-parse/sync';
import { storeUnavailable } from '../../../src/adapters/store/store.js';
import { csvOf } from '../../../src/ports/csv.js';
import { ok, outcome, times } from '../../support/client.js';
import { at } from '../../support/clock.js';
import { openStudio, TestStudio } from '../../support/studio.js';
import { aroundStore } from '../../support/watch-store.js';
import { workbook } from '../../support/workbook.js';

const MEGABYTE = 1024 * 1024;
const listOf = (count) =>
  ['name,email,credits', ...times(count, (n) => `Member ${n},m${n}@example.com,2`)].join('\n');

/** Sends `chunks` and never ends the body, so an answer proves that the server did not wait for it. */
async function unfinishedUpload({ url, token }, headers, chunks = ['name']) {
  const upload = request(`${url}/api/imports/members`, {
    method: 'POST',
    headers: { ...(token && { authorization: `Bearer ${token}` }), ...headers },
  });
  Readable.from(chunks).pipe(upload, { end: false });
  const [response] = await once(upload, 'response');
  const { message } = JSON.parse((await response.toArray()).join(''));
  upload.destroy();
  return `${response.statusCode} ${message}`;
}

it('refuses an upload without waiting for its end', async () => {
  const { admin, trainer, visitor } = await openStudio();
  const declared = (megabytes) => ({ 'content-length': megabytes * MEGABYTE });

  expect(await unfinishedUpload(visitor, declared(10))).toMatch(/^401/);
  expect(await unfinishedUpload(trainer, declared(10))).toMatch(/^403/);
  expect(await unfinishedUpload(admin, declared(21))).toMatch(/^413 .*20 MB/);
  expect(
    await unfinishedUpload(
      admin,
      {},
      times(21, () => Buffer.alloc(MEGABYTE)),
    ),
  ).toMatch(/^413 .*20 MB/);
});

it('takes a file under any content type, and checks its options', async () => {
  const { admin } = await TestStudio.withAdmin();
  const file = workbook([
    ['Name', 'Email'],
    ['Bo', 'bo@example.com'],
  ]);
  for (const type of ['application/json', 'application/x-www-form-urlencoded', 'xlsx', '']) {
    const answer = admin.post('/imports/members?dryRun=true', file, { 'content-type': type });
    expect(await ok(answer)).toMatchObject({ created: 1 });
  }
  expect(await ok(admin.post('/imports/members'))).toMatchObject({
    problems: [{ message: 'The file is empty.' }],
  });
  for (const query of ['dryrun=true', 'dateOrder=ymd', 'encoding=morse', 'column=age=3']) {
    expect(await outcome(admin.post(`/imports/members?${query}`, listOf(1)))).toBe('400 invalid-request');
  }
});

it('answers a booking in the middle of an import, and exports every page', async () => {
  let onCommit = () => undefined;
  const wrapStore = aroundStore((name, proceed) => (name === 'commit' && onCommit(), proceed()));
  const { admin, ana } = await openStudio({ wrapStore });
  const started = new Promise((resolve) => (onCommit = resolve));
  const importing = ok(admin.post('/imports/members', listOf(2500)));
  await started;

  expect(await Promise.race([ana.book(at(4, '10:00')).then(() => 'booked'), importing])).toBe('booked');
  expect(await importing).toMatchObject({ created: 2500 });

  const answer = await fetch(`${admin.url}/api/exports/members.csv`, {
    headers: { authorization: `Bearer ${admin.token}` },
  });
  const bytes = Buffer.from(await answer.arrayBuffer());
  expect(answer.headers.get('content-disposition')).toBe('attachment; filename="members.csv"');
  expect(bytes.toString('hex', 0, 3)).toBe('efbbbf');
  expect(new Set(parse(bytes, { columns: true, bom: true }).map(({ email }) => email)).size).toBe(2503);
  expect(parse(await admin.read('/exports/ledger.csv'), { columns: true })).toHaveLength(2502);
});

it('never passes half an export for a whole one', async () => {
  let findsLeft = Infinity;
  const wrapStore = aroundStore((name, proceed, [lookup]) => {
    const ofPeople = name === 'find' && lookup.table.name === 'users';
    if (ofPeople && findsLeft-- <= 0) throw storeUnavailable(new Error('gone'));
    return proceed();
  });
  const { admin } = await TestStudio.withAdmin({ wrapStore });
  await ok(admin.post('/imports/members', listOf(1100)));

  findsLeft = 1;
  await expect(admin.get('/exports/members.csv')).rejects.toThrow(/terminated|fetch failed/);
  expect(await outcome(admin.get('/exports/members.csv'))).toBe('503 store-unavailable');
});

it('reads no further than the reader takes, and stops when it leaves', async () => {
  let batchesRead = 0;
  async function* endless() {
    for (;;) yield [[++batchesRead]];
  }
  const csv = await csvOf({ headings: ['n'], batches: endless() });
  await once(csv, 'readable');
  for (let turn = 0; turn < 20; turn++) await nextTurn();
  expect(batchesRead).toBeLessThan(4);

  await once(csv.resume().destroy(), 'close');
  for (let turn = 0; turn < 20; turn++) await nextTurn();
  expect(batchesRead).toBeLessThan(4);
});
