import { resolve } from 'node:path';
import type { FirestoreAddress } from '../../adapters/firestore/firestore-api.js';
import type { Environment } from './environment.js';

export type DatabaseSettings =
  | { readonly kind: 'sqlite'; readonly file: string }
  | { readonly kind: 'postgres'; readonly url: string }
  | ({ readonly kind: 'firestore' } & FirestoreAddress);

const FORMS = 'sqlite:PATH, postgres://USER:PASSWORD@HOST/DATABASE or firestore://PROJECT_ID';

export function readDatabase(env: Environment): DatabaseSettings {
  const database = env.read(
    'SPOTTER_DATABASE',
    FORMS,
    (text) => sqlite(text) ?? postgres(text) ?? firestore(text),
  );
  if (database?.kind !== 'firestore' || database.emulator) {
    return database ?? { kind: 'sqlite', file: resolve('data/spotter.db') };
  }
  const emulator = env.read(
    'FIRESTORE_EMULATOR_HOST',
    'a host and a port, such as 127.0.0.1:8080',
    hostAndPort,
  );
  return { ...database, emulator };
}

function sqlite(text: string): DatabaseSettings | undefined {
  const file = /^sqlite:(?:\/\/)?(.+)$/.exec(text)?.[1];
  return file && file !== ':memory:' ? { kind: 'sqlite', file: resolve(file) } : undefined;
}

function postgres(url: string): DatabaseSettings | undefined {
  // With a Unix socket there is a user but no host, which the driver accepts and `URL` does not.
  const valid = /^postgres(ql)?:\/\/./.test(url) && URL.canParse(url.replace('@/', '@socket/'));
  return valid ? { kind: 'postgres', url } : undefined;
}

function firestore(text: string): DatabaseSettings | undefined {
  const [, projectId, databaseId = '(default)', address] =
    /^firestore:\/\/([a-z][a-z\d.:-]*)(?:\/([a-z][a-z\d-]*|\(default\))?)?(?:\?emulator=(.+))?$/.exec(text) ??
    [];
  const emulator = address === undefined ? undefined : hostAndPort(address);
  return projectId && (emulator || !address)
    ? { kind: 'firestore', projectId, databaseId, emulator }
    : undefined;
}

function hostAndPort(text: string): FirestoreAddress['emulator'] {
  const [, host, port] = /^([\w.-]+|\[[\da-f:]+\]):(\d{1,5})$/i.exec(text) ?? [];
  return host && Number(port) <= 65_535 ? { host, port: Number(port) } : undefined;
}
