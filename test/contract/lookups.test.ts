import fc from 'fast-check';
import { findRows, startingWith } from '../../src/adapters/store/reading.js';
import { TABLES } from '../../src/adapters/store/schema/tables.js';
import { FIRST_INSTANT, LAST_INSTANT } from '../../src/domain/time/instant.js';
import { criteriaFor, everyLookup } from '../support/lookups.js';
import { insert, samples, storeWithSamples } from '../support/stores.js';

// U+FFFD and the emoji are in one order as UTF-8, and in the other as JavaScript's strings.
const TEXTS = ['', '\0', '\x01', '\x02', 'B', 'a', 'a\0', 'a b', 'ab', 'é', '\ufffd', '😀'];
const VALUES = {
  id: TEXTS,
  label: TEXTS,
  amount: [-10, -1, 0, 2, 10, 2 ** 40],
  at: [FIRST_INSTANT, -1, 0, 1, 1_800_000_000_000, LAST_INSTANT],
};
const BOUNDS = { ...VALUES, at: [...VALUES.at, FIRST_INSTANT - 1, LAST_INSTANT + 1, 2 ** 50] };

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 3 });
const anyOf = (values) => fc.constantFrom(...values);
const ROWS = fc
  .sample(
    fc.record({
      label: maybe(anyOf(TEXTS)),
      amount: maybe(anyOf(VALUES.amount)),
      at: maybe(anyOf(VALUES.at)),
      open: fc.boolean(),
    }),
    { seed: 1, numRuns: TEXTS.length * 4 },
  )
  .map((row, at) => ({ ...row, id: TEXTS[at % TEXTS.length] + 'z'.repeat(at / TEXTS.length) }));

const compare = (a, b) => (typeof a === 'string' ? Buffer.compare(Buffer.from(a), Buffer.from(b)) : a - b);

/** What `find` promises, in its plainest form. */
function expected({ orderBy: { name }, descending }, { where, from, to, after, limit }) {
  const order = (a, b) => (compare(a[0], b[0]) || compare(a[1], b[1])) * (descending ? -1 : 1);
  const place = (row) => [row[name], row.id];
  const matches = (row, [column, wanted]) => wanted === undefined || [wanted].flat().includes(row[column]);
  return ROWS.filter((row) => row[name] !== undefined)
    .filter((row) => Object.entries(where).every((filter) => matches(row, filter)))
    .filter((row) => from === undefined || compare(row[name], from) >= 0)
    .filter((row) => to === undefined || compare(row[name], to) < 0)
    .filter((row) => !after || order(place(row), after) > 0)
    .sort((a, b) => order(place(a), place(b)))
    .slice(0, limit);
}

it.each(['id', 'label', 'amount', 'at'])(
  'finds by %s what a plain filter and sort would',
  async (orderBy) => {
    const { store } = await storeWithSamples();
    await store.commit(ROWS.map((row) => insert(row)));
    const listed = orderBy === 'label' ? 'amount' : 'label';
    const lookups = [false, true].map((descending) =>
      samples.lookup(orderBy, { filters: ['open', listed], descending }),
    );
    const place = fc.tuple(anyOf(VALUES[orderBy]), anyOf(TEXTS));
    const often = (arbitrary) => fc.oneof(fc.constant(undefined), arbitrary);
    const criteria = fc.record({
      where: fc.record({ open: often(fc.boolean()), [listed]: often(fc.subarray(VALUES[listed])) }),
      from: often(anyOf(BOUNDS[orderBy])),
      to: often(anyOf(BOUNDS[orderBy])),
      after: often(place.map(([value, key]) => [value, orderBy === 'id' ? value : key])),
      limit: anyOf([1, 3, 100]),
    });

    await fc.assert(
      fc.asyncProperty(fc.boolean(), criteria, async (descending, wanted) => {
        const lookup = lookups[Number(descending)];
        expect(await findRows(store, lookup, wanted)).toEqual(expected(lookup, wanted));
      }),
      { seed: 1, numRuns: 120 },
    );
  },
);

it('searches by any prefix, however odd or long', async () => {
  const { store } = await storeWithSamples();
  await store.commit(['a\0b', 'a%', 'a_', 'ab', 'a😀'].map((label) => insert({ id: label, label })));
  const byLabel = samples.lookup('label');
  const starting = async (prefix) =>
    (await findRows(store, byLabel, { ...startingWith(prefix), limit: 10 })).map(({ id }) => id);

  expect(await starting('a')).toEqual(['a\0b', 'a%', 'a_', 'ab', 'a😀']);
  expect(await starting('a\0')).toEqual(['a\0b']);
  expect(await starting('a%')).toEqual(['a%']);
  for (const prefix of ['A', '\0', 'a\ud83d', '😀'.repeat(1000)]) expect(await starting(prefix)).toEqual([]);
});

it('runs every declared lookup of every table, with each of its filters', async () => {
  const { store } = await storeWithSamples();
  for (const table of TABLES) expect(await store.get(table, ['a', 'b'])).toEqual([undefined, undefined]);
  for (const { lookup, filters } of everyLookup()) {
    expect(await store.find(lookup, criteriaFor(lookup, filters))).toEqual([]);
  }
});

it('refuses a search that no index was made for', async () => {
  const { store } = await storeWithSamples();
  const lookup = samples.lookup('at', { filters: ['amount'] });
  const tooMany = Array.from({ length: 31 }, (_, amount) => amount);

  await expect(store.find({ ...lookup }, { limit: 1 })).rejects.toThrow('declares no such lookup');
  await expect(store.find(lookup, { where: { open: true }, limit: 1 })).rejects.toThrow('no filter on open');
  await expect(store.find(lookup, { where: { amount: tooMany }, limit: 1 })).rejects.toThrow('at most 30');
  expect(await store.find(lookup, { where: { amount: tooMany.slice(1) }, limit: 1 })).toEqual([]);
});
