import { readFileSync } from 'node:fs';
import { indexFileFor } from '../../../src/adapters/firestore/indexes.js';
import { queryFor } from '../../../src/adapters/firestore/queries.js';
import { TABLES } from '../../../src/adapters/store/schema/tables.js';
import { criteriaFor, everyLookup } from '../../support/lookups.js';

const shipped = JSON.parse(readFileSync(new URL('../../../firestore.indexes.json', import.meta.url), 'utf8'));

it('ships the indexes of the declared lookups (if not, run `npm run firestore-indexes`)', () => {
  expect(shipped).toEqual(indexFileFor(TABLES));
});

// The emulator runs any query, so this applies production's rule to the queries as they are sent.
it.each(everyLookup())('has the indexes to merge for $title', ({ lookup, filters }) => {
  const { from, where, orderBy } = queryFor(lookup, criteriaFor(lookup, filters));
  const collectionGroup = from[0].collectionId;
  const sent = (where?.compositeFilter?.filters ?? (where ? [where] : [])).map(
    ({ fieldFilter }) => fieldFilter,
  );
  const order = orderBy.map(({ field, direction }) => ({ ...field, order: direction }));
  const needed =
    sent.length > 0 ? sent.map(({ field }) => [{ ...field, order: 'ASCENDING' }, ...order]) : [order];

  expect(sent.map(({ op }) => op)).toEqual(filters.map(() => 'EQUAL'));
  for (const fields of needed) {
    if (fields.length > 1) {
      expect(shipped.indexes).toContainEqual({ collectionGroup, queryScope: 'COLLECTION', fields });
    } else {
      expect(shipped.fieldOverrides).not.toContainEqual({
        collectionGroup,
        fieldPath: fields[0].fieldPath,
        indexes: [],
      });
    }
  }
});

it('stays within what a project may have before billing is enabled', () => {
  expect(shipped.indexes.length).toBeLessThanOrEqual(200);
  expect(shipped.fieldOverrides.length).toBeLessThanOrEqual(200);
});
