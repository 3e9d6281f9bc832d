import { newDatabase, STORE } from '../support/database.js';
import { RULES } from './model/index.js';
import { startProduct } from './product.js';
import { simulate } from './simulate.js';

/**
 * Fewer where a commit is slower. Each store gets seeds of its own, and the even ones have a shop.
 * In 31, someone on a waitlist is deactivated. In 203, an entry is added while a closure is removed. In 245, an earlier
 * weekday brings one more date before an entry's end.
 */
const { seeds, commands } = {
  sqlite: { seeds: [1, 2, 3, 4, 5, 6, 31, 203, 245], commands: 500 },
  postgres: { seeds: [11, 12], commands: 400 },
  firestore: { seeds: [22], commands: 200 },
}[STORE];

let product;
const tally = new Map();

beforeAll(async () => {
  product = await startProduct((path) => import(/* @vite-ignore */ `../../src/${path}.js`));
});

afterAll(() => product.stop());

// The time is for shrinking a failure.
it('does what the model does, through races and failing commits', async () => {
  for (const seed of seeds) {
    const failure = await simulate({ product, newDatabase, seed, commands, tally });
    if (failure) throw new Error(failure);
  }

  const kinds = STORE === 'sqlite' ? Object.keys(RULES) : ['book', 'cancel', 'joinClass', 'adjustCredits'];
  const wanted = [...kinds.map((kind) => `${kind} ok`), 'commit conflict', 'commit fail', 'commit silent'];
  expect(wanted.filter((what) => !tally.has(what))).toEqual([]);
}, 300_000);
