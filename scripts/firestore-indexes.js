// Writes firestore.indexes.json from the lookups that the tables declare.
import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { indexFileFor } from '../dist/adapters/firestore/indexes.js';
import { TABLES } from '../dist/adapters/store/schema/tables.js';
// Loaded for the lookups that a repository or a read model may declare.
import '../dist/bootstrap/app.module.js';

const file = new URL('../firestore.indexes.json', import.meta.url);
const options = { ...(await resolveConfig(file)), parser: 'json' };
writeFileSync(file, await format(JSON.stringify(indexFileFor(TABLES)), options));
