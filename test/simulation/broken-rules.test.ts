import { readdirSync, readFileSync } from 'node:fs';
import { SqliteConnection } from '../../src/adapters/sqlite/sqlite-connection.js';
import { StoredCalendars } from '../../src/adapters/store/scheduling/calendars.repository.js';
import { CreditAccount } from '../../src/domain/billing/credits/credit-account.js';
import { newDatabase } from '../support/database.js';
import { playEpisode } from './episode.js';
import { startProduct } from './product.js';
import { simulate } from './simulate.js';
import { randomSteps } from './steps.js';

let product;

beforeAll(async () => {
  product = await startProduct((path) => import(/* @vite-ignore */ `../../src/${path}.js`));
});

afterAll(() => product.stop());

const stepsIn = (failure) => Number(/Shrunk to (\d+) steps/.exec(failure)[1]);

it('finds a refund that is never made, and shrinks the way to it', async () => {
  vi.spyOn(CreditAccount.prototype, 'refund').mockImplementation(() => undefined);

  const failure = await simulate({ product, newDatabase, seed: 1, commands: 200 });

  expect(failure).toMatch(/^Seed 1 fails/);
  expect(failure).toMatch(/The model and the store differ in (accounts|ledger)/);
  expect(stepsIn(failure)).toBeLessThanOrEqual(9);
});

it('finds a room that is booked twice, when rooms forget what they hold', async () => {
  const { update } = StoredCalendars.prototype;
  vi.spyOn(StoredCalendars.prototype, 'update').mockImplementation(function (owner, around, change) {
    return update.call(this, owner, around, (calendar) => {
      const result = change(calendar);
      if (owner.kind === 'room') for (const { uuid } of calendar.entries.reservations) calendar.release(uuid);
      return result;
    });
  });

  // `verify` fails every such episode at its end, but it is the model that has to notice. Nothing is shrunk, for speed.
  let failure = '';
  for (let seed = 1; !failure.includes('the model') && seed <= 40; seed++)
    ({ failure = '' } = await playEpisode(product, newDatabase, (model) => randomSteps(model, seed, 300)));

  expect(failure).toMatch(/answered with success.*but the model expects room-not-available/);
});

it('finds a pack for classes that pays for personal training', async () => {
  const { pay } = CreditAccount.prototype;
  vi.spyOn(CreditAccount.prototype, 'pay').mockImplementation(function (charge, by) {
    return pay.call(this, { ...charge, classUuid: charge.classUuid ?? 'any' }, by);
  });

  // Only the even seeds have a shop.
  let failure = '';
  for (let seed = 2; !failure.includes('model') && seed <= 40; seed += 2)
    ({ failure = '' } = await playEpisode(product, newDatabase, (model) => randomSteps(model, seed, 300)));

  expect(failure).toMatch(/insufficient-balance|differ in (accounts|trainings)/);
});

it('finds a race, when commits no longer check the versions that were read', async () => {
  const { apply } = SqliteConnection.prototype;
  vi.spyOn(SqliteConnection.prototype, 'apply').mockImplementation(function (write) {
    const [current] = this.getNow(write.table, [write.key]);
    return apply.call(this, write.version && current ? { ...write, version: current.version } : write);
  });

  // Timing decides a race too, so no one seed is sure to show it.
  let failure;
  for (let seed = 1; !failure && seed <= 40; seed++)
    failure = await simulate({ product, newDatabase, seed, commands: 200 });

  expect(failure).toContain('in parallel');
});

it('has a model that imports nothing from outside its folder', () => {
  const folder = new URL('model/', import.meta.url);
  const text = readdirSync(folder).map((file) => readFileSync(new URL(file, folder), 'utf8'));

  expect(new Set(text.join('').match(/(?<=from ')[^/']+/g))).toEqual(new Set(['.']));
});
