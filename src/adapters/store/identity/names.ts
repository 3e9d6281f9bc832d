import { getRows } from '../reading.js';
import type { StoreReader } from '../store.js';
import { apiKeysTable } from './api-keys.table.js';
import { userNames } from './users.table.js';

/** Names are stored with the person or API key alone, and looked up wherever they are shown. */
export async function namesOf(
  reader: StoreReader,
  uuids: Iterable<string>,
): Promise<(uuid: string) => string> {
  const wanted = [...uuids];
  const people = await getRows(reader, userNames, wanted);
  const others = wanted.filter((uuid) => !people.has(uuid));
  const keys = others.length > 0 ? await getRows(reader, apiKeysTable, others) : undefined;
  return (uuid) => people.get(uuid)?.displayName ?? keys?.get(uuid)?.name ?? '';
}
