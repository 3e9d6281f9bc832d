import { readSettings } from './settings.js';

const firebaseAuth = (env) => readSettings({ SPOTTER_AUTH: 'firebase', ...env }).firebaseAuth;

test('the project comes from the first of four places that names one', () => {
  const places = Object.entries({
    SPOTTER_FIREBASE_PROJECT_ID: 'first',
    SPOTTER_DATABASE: 'firestore://second/studio',
    GOOGLE_CLOUD_PROJECT: 'third',
    GCLOUD_PROJECT: 'fourth',
  });

  const chosen = places.map((_, at) => firebaseAuth(Object.fromEntries(places.slice(at))).projectId);

  expect(chosen).toEqual(['first', 'second', 'third', 'fourth']);
});

test('a project alone does not choose Firebase', () => {
  expect(readSettings({ GOOGLE_CLOUD_PROJECT: 'studio' }).firebaseAuth).toBeUndefined();
});

test.each([
  ['SPOTTER_AUTH', { SPOTTER_AUTH: 'google' }],
  ['SPOTTER_FIREBASE_PROJECT_ID', { GCLOUD_PROJECT: '' }],
  ['SPOTTER_FIREBASE_PROJECT_ID', { SPOTTER_FIREBASE_PROJECT_ID: 'My Studio' }],
  ['SPOTTER_FIREBASE_AUTH_DOMAIN', { SPOTTER_FIREBASE_AUTH_DOMAIN: 'https://example.com' }],
  ['FIREBASE_AUTH_EMULATOR_HOST', { FIREBASE_AUTH_EMULATOR_HOST: 'http://127.0.0.1:9099' }],
  ['FIREBASE_AUTH_EMULATOR_HOST', { FIREBASE_AUTH_EMULATOR_HOST: ' ' }],
  ['FIREBASE_AUTH_EMULATOR_HOST', { FIREBASE_AUTH_EMULATOR_HOST: '127.0.0.1:9099', NODE_ENV: 'production' }],
  ['FIRESTORE_EMULATOR_HOST', { FIRESTORE_EMULATOR_HOST: '127.0.0.1:8080', NODE_ENV: 'production' }],
])('the refusal names %s, given %j', (name, env) => {
  expect(() => firebaseAuth({ GCLOUD_PROJECT: 'studio', ...env })).toThrow(name);
});
