import { TABLES } from '../../src/adapters/store/schema/tables.js';
// Loaded for the lookups that a repository or a read model may declare.
import '../../src/bootstrap/app.module.js';

const EXAMPLES = { text: ['a', 'b', 'c'], integer: [1, 2, 3], instant: [1, 2, 3], boolean: [true] };

/** Every way in which a table is searched: each lookup with each of its filters alone, and with all of them. */
export function everyLookup() {
  return TABLES.flatMap((table) => [table.byKey, ...table.lookups]).flatMap((lookup) => {
    const alone = lookup.filters.length > 1 ? lookup.filters.map((name) => [name]) : [];
    return [...alone, lookup.filters].map((filters) => ({
      lookup,
      filters,
      title: `${lookup.table.name} by ${lookup.orderBy.name} with [${filters}]`,
    }));
  });
}

/** A later page of a bounded search. */
export function criteriaFor({ table, orderBy }, filters) {
  const [from, middle, to] = EXAMPLES[orderBy.type];
  const where = Object.fromEntries(filters.map((name) => [name, EXAMPLES[table.field(name).type][0]]));
  return { where, from, to, after: [middle, 'b'], limit: 10 };
}
