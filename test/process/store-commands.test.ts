import { join } from 'node:path';
import Database from 'better-sqlite3';
import { FORMAT_VERSION } from '../../src/adapters/store/store.js';
import { ok } from '../support/client.js';
import { createUser, serve, spotter, testFolder } from '../support/process.js';

function inStore(use) {
  const database = new Database(join(testFolder(), 'data/spotter.db'));
  try {
    return use(database);
  } finally {
    database.close();
  }
}

it('migrate creates the store, and then has nothing to do', async () => {
  expect(await spotter(['migrate'])).toMatchObject({
    code: 0,
    output: `Created the store, at format version ${FORMAT_VERSION}.\n`,
  });
  expect(await spotter(['migrate'])).toMatchObject({
    code: 0,
    output: expect.stringContaining('up to date'),
  });
});

it('a store from a newer version is refused, and left as it is', async () => {
  await spotter(['migrate']);
  inStore((database) => database.exec('update store_format set version = 99'));

  for (const command of ['migrate', 'serve', 'verify']) {
    const oneLine = expect.stringMatching(/^spotter: .*version 99, from a newer Spotter.*\n$/);
    expect(await spotter([command])).toMatchObject({ code: 1, output: oneLine });
  }
  expect(inStore((database) => database.prepare('select version from store_format').pluck().all())).toEqual([
    99,
  ]);
});

it('verify passes a studio that is being served, and names the person whose ledger was edited', async () => {
  const ada = { email: 'ada@example.com', password: 'a test passphrase', roles: ['admin', 'attendee'] };
  const uuid = await createUser(ada);
  const admin = await (await serve()).signIn(ada.email, ada.password);
  await ok(admin.post(`/users/${uuid}/credits`, { amount: 5 }));
  expect(await spotter(['verify'])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/people: 1\..*Problems: 0\./),
  });

  inStore((database) => database.exec('update ledger set amount = 4'));

  const { code, stdout } = await spotter(['verify']);
  expect(code).toBe(1);
  expect(stdout).toContain(`${uuid} has a balance of 5, but their ledger adds up to 4`);
});

it('receipt-numbers raises the next numbers with no server, and never lowers one', async () => {
  expect(await spotter(['receipt-numbers', '--receipts', '1043'])).toMatchObject({
    code: 0,
    output: 'The next receipt is R-001043, and the next credit note C-000001.\n',
  });
  for (const [number, hint] of [
    ['7', 'The next one is 1043'],
    ['many', 'receipts must be a whole number'],
  ]) {
    expect(await spotter(['receipt-numbers', '--receipts', number])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(hint),
    });
  }
});
