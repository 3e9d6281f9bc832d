import type { FirebaseClientConfig } from '../../app/identity/auth/identity-provider.js';
import { badSetting, type Environment } from './environment.js';

const EMULATORS = ['FIREBASE_AUTH_EMULATOR_HOST', 'FIRESTORE_EMULATOR_HOST'];
const A_PROJECT = 'a Firebase project id, such as my-studio';

const anyText = (text: string): string => text;
const matching = (pattern: RegExp) => (text: string) => (pattern.test(text) ? text : undefined);
const projectId = matching(/^[a-z\d][a-z\d.:-]*$/);
const hostAndPort = matching(/^([a-z\d._-]+|\[[a-f\d:]+\])(:\d{1,5})?$/i);

/** Gives nothing unless people sign in through Firebase. */
export function readFirebaseAuth(env: Environment): FirebaseClientConfig | undefined {
  refuseEmulatorsInProduction(env);
  if (env.choice('SPOTTER_AUTH', ['local', 'firebase']) !== 'firebase') return undefined;

  const project =
    env.read('SPOTTER_FIREBASE_PROJECT_ID', A_PROJECT, projectId) ??
    /^firestore:\/\/([^/?]+)/.exec(env.read('SPOTTER_DATABASE', 'text', anyText) ?? '')?.[1] ??
    env.read('GOOGLE_CLOUD_PROJECT', A_PROJECT, projectId) ??
    env.read('GCLOUD_PROJECT', A_PROJECT, projectId);
  if (!project) throw badSetting('SPOTTER_AUTH=firebase needs SPOTTER_FIREBASE_PROJECT_ID.');

  const emulator = env.read(
    'FIREBASE_AUTH_EMULATOR_HOST',
    'a host and port, such as 127.0.0.1:9099',
    hostAndPort,
  );
  // firebase-admin reads this variable itself, and takes even a blank for a yes.
  if (!emulator && env.has('FIREBASE_AUTH_EMULATOR_HOST')) {
    throw badSetting('FIREBASE_AUTH_EMULATOR_HOST is blank. Leave it out, or name a host and port.');
  }
  return {
    projectId: project,
    apiKey: env.read('SPOTTER_FIREBASE_API_KEY', "the project's web API key", matching(/^[\w-]+$/)),
    authDomain:
      env.read(
        'SPOTTER_FIREBASE_AUTH_DOMAIN',
        'a host name, such as my-studio.firebaseapp.com',
        hostAndPort,
      ) ?? `${project}.firebaseapp.com`,
    emulatorUrl: emulator && `http://${emulator}`,
  };
}

function refuseEmulatorsInProduction(env: Environment): void {
  if (env.read('NODE_ENV', 'text', anyText) !== 'production') return;
  const name = EMULATORS.find((candidate) => env.has(candidate));
  if (!name) return;
  throw badSetting(
    `${name} must not be set with NODE_ENV=production: an emulator takes unsigned tokens, and keeps nothing.`,
  );
}
