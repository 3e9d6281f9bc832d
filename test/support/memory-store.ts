import { positionOf } from '../../src/adapters/store/reading.js';
import { assertDeclared, VersionConflict } from '../../src/adapters/store/store.js';

const compare = (a, b) => (a === b ? 0 : a < b ? -1 : 1);

/** As much of a `Store` as a unit of work needs. */
export class MemoryStore {
  readonly #tables = new Map();

  async get(table, keys) {
    return keys.map((key) => this.#rowsOf(table).get(key));
  }

  async find(lookup, criteria) {
    assertDeclared(lookup, criteria);
    const { where = {}, from, to, after, limit } = criteria;
    const inOrder = (a, b) => (compare(a[0], b[0]) || compare(a[1], b[1])) * (lookup.descending ? -1 : 1);
    const matches = ({ row }) => {
      const position = positionOf(lookup, row);
      const [value] = position;
      if (value === undefined || value < from || value >= to || (after && inOrder(position, after) <= 0))
        return false;
      return Object.entries(where).every(
        ([name, wanted]) => wanted === undefined || [wanted].flat().includes(row[name]),
      );
    };
    return [...this.#rowsOf(lookup.table).values()]
      .filter(matches)
      .sort((a, b) => inOrder(positionOf(lookup, a.row), positionOf(lookup, b.row)))
      .slice(0, limit);
  }

  async commit(writes) {
    if (writes.some(({ table, key, version }) => this.#rowsOf(table).get(key)?.version !== version))
      throw new VersionConflict();
    for (const { kind, table, key, row, version = 0 } of writes) {
      const rows = this.#rowsOf(table);
      if (kind === 'delete') rows.delete(key);
      else rows.set(key, { row: row ?? rows.get(key).row, version: version + 1 });
    }
  }

  #rowsOf({ name }) {
    if (!this.#tables.has(name)) this.#tables.set(name, new Map());
    return this.#tables.get(name);
  }
}
