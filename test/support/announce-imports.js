// Loaded into a server with `--import`, it prints a line whenever that process imports the package `ANNOUNCE_IMPORT`.
import { writeSync } from 'node:fs';
import { register } from 'node:module';
import { isMainThread } from 'node:worker_threads';

if (isMainThread) register(import.meta.url);

export function resolve(specifier, context, next) {
  if (specifier === process.env.ANNOUNCE_IMPORT) writeSync(1, `Importing ${specifier}.\n`);
  return next(specifier, context);
}
