import { columnName } from '../../../src/adapters/sql/dialect.js';
import { Statements } from '../../../src/adapters/sql/statements.js';
import { SQLITE_DIALECT } from '../../../src/adapters/sqlite/sqlite-dialect.js';
import { eventsNewestFirst } from '../../../src/adapters/store/events.table.js';
import { trainingsByTime } from '../../../src/adapters/store/scheduling/trainings.table.js';
import { TABLES } from '../../../src/adapters/store/schema/tables.js';
import { criteriaFor, everyLookup } from '../../support/lookups.js';
import { connect, emptyDatabase, runSql } from '../../support/stores.js';

let url;

beforeEach(async () => {
  url = await emptyDatabase();
  await (await connect(url)).migrate();
});

async function planOf(lookup, filters) {
  const { sql, parameters } = new Statements(SQLITE_DIALECT).find(lookup, criteriaFor(lookup, filters));
  return (await runSql(url, `explain query plan ${sql}`, parameters)).map(({ detail }) => detail);
}

it('seeks an index that is already in order, for every lookup', async () => {
  for (const { lookup, filters, title } of everyLookup()) {
    const seeksByOrder = new RegExp(`^SEARCH .* USING .*\\b${columnName(lookup.orderBy.name)}\\b[^ ]*[<>]`);
    expect({ title, plan: await planOf(lookup, filters) }).toEqual({
      title,
      plan: [expect.stringMatching(seeksByOrder)],
    });
  }
});

it.each(['trainerUuid', 'attendeeUuid'])("reads only one person's trainings, by %s", async (filter) => {
  expect(await planOf(trainingsByTime, [filter, 'status'])).toEqual([
    expect.stringContaining(`(${columnName(filter)}=?`),
  ]);
});

it.each([['userUuid'], ['trainerUuid'], ['thirdPartyUuid'], ['userUuid', 'trainingUuid']])(
  "reads only one person's events, by %s",
  async (...filters) => {
    expect(await planOf(eventsNewestFirst, filters)).toEqual([
      expect.stringContaining(`(${columnName(filters[0])}=?`),
    ]);
  },
);

it('has each table after those that it refers to, which is the order of a commit', async () => {
  const names = TABLES.map(({ name }) => name);
  for (const [at, name] of names.entries()) {
    const referred = (await runSql(url, `pragma foreign_key_list(${name})`)).map(({ table }) => table);
    expect(names.slice(0, at + 1)).toEqual(expect.arrayContaining(referred));
  }
});
