import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Child } from './process.js';

export const PROJECT = 'demo-spotter';
const EMULATOR = fileURLToPath(new URL('../../.ci/auth-emulator/', import.meta.url));

export async function startEmulator() {
  const child = new Child(process.execPath, [`${EMULATOR}start.mjs`, PROJECT]);
  const host = `127.0.0.1:${(await child.waitFor(/port (\d+)\./))[1]}`;
  const call = async (method, body) => {
    const response = await fetch(
      `http://${host}/identitytoolkit.googleapis.com/v1/accounts:${method}?key=any`,
      {
        method: 'POST',
        headers: {
          'content-type': 'application/json',
          ...(body.localId && { authorization: 'Bearer owner' }),
        },
        body: JSON.stringify(body),
      },
    );
    if (!response.ok) throw new Error(await response.text());
    return response.json();
  };
  const login = (email) => ({ email, password: 'kept by Firebase', returnSecureToken: true });
  return {
    child,
    host,
    signUp: (email) => call('signUp', login(email)),
    signIn: (email) => call('signInWithPassword', login(email)),
    confirm: (oobCode) => call('update', { oobCode }),
    change: ({ localId }, changes) => call('update', { localId, ...changes }),
  };
}

export const missingAuthEmulator = existsSync(`${EMULATOR}node_modules/firebase-tools`)
  ? undefined
  : 'the Auth emulator (npm ci --prefix .ci/auth-emulator --ignore-scripts --omit=optional)';
